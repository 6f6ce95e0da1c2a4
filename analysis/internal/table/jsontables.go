package table

import (
	"cmp"
	"slices"
	"strconv"
)

// The headers of the columns that JSON implies without naming them.
const (
	KeyHeader   = "(key)"   // of an object's member
	ValueHeader = "(value)" // of an object's member that is no record
	ItemHeader  = "(item)"  // the position in a nested list of records
)

// A tableFinder collects each way to read a JSON value as a table.
type tableFinder struct {
	budget *Budget
	tables []*Table
	err    error
}

type member struct{ header, text string }

type record struct {
	line    int
	members []member
}

func (f *tableFinder) search(n *node) {
	switch {
	case n.kind == listNode && n.holdsOnly(objectNode):
		f.addRecords(n.key, recordsOf(n), false)
	case n.kind == listNode:
		var rows []Row
		for _, child := range n.children {
			row := Row{child.line, child.cells()}
			if child.kind == scalarNode {
				row.Cells = []string{child.text}
			}
			rows = append(rows, row)
		}
		f.add(storedTable(n.key, rows), n.key != "" && !n.holdsOnly(listNode))
	case n.kind == objectNode:
		f.searchObject(n)
	}
}

// searchObject reads an object as a list for each column, as records by key, as
// one record, as a value for each key, and as a wrapper.
func (f *tableFinder) searchObject(n *node) {
	const mostWrapped = 20 // an object with more members is data, and no wrapper
	if n.holdsOnly(objectNode) || n.holdsOnly(listNode) {
		f.addRecords(n.key, transposed(n), true)
	}
	if n.holdsOnly(objectNode) {
		f.addRecords(n.key, recordsOf(n), true)
	}
	if len(n.children) <= mostWrapped {
		f.addRecords(n.key, flatten(n, nil), true)
	}
	if n.holdsOnly(scalarNode) || n.holdsOnly(listNode) {
		var records []record
		for _, child := range n.children {
			if !child.holdsOnly(objectNode) && !child.holdsOnly(listNode) {
				records = append(records, record{child.line, []member{{KeyHeader, child.key}, {ValueHeader, child.cell()}}})
			}
		}
		f.addRecords(n.key, records, true)
	}
	if len(n.children) <= mostWrapped {
		for _, child := range n.children {
			f.search(child)
		}
	}
}

func recordsOf(n *node) []record {
	var records []record
	for _, child := range n.children {
		var members []member
		if n.kind == objectNode {
			members = []member{{KeyHeader, child.key}}
		}
		records = append(records, flatten(child, members)...)
	}
	return records
}

// transposed reads {"a": [1, 2], "b": [3, 4]}, as data frames are written.
func transposed(n *node) []record {
	var records []record
	for _, column := range n.children {
		if len(column.children) != len(n.children[0].children) {
			return nil
		}
		for i, item := range column.children {
			if item.key != n.children[0].children[i].key || item.kind == objectNode {
				return nil
			}
			if i == len(records) {
				records = append(records, record{line: item.line})
			}
			records[i].members = append(records[i].members, member{column.key, item.cell()})
		}
	}
	return records
}

// flatten turns an object into a record whose headers are dotted paths. Where
// it holds a list of objects, there is a record for each item of the longest.
func flatten(object *node, members []member) []record {
	members, nested := appendMembers(members, object, "")
	if nested == nil {
		return []record{{object.line, members}}
	}
	var records []record
	for i, item := range nested.children {
		position := member{ItemHeader, strconv.Itoa(i + 1)}
		itemMembers, _ := appendMembers(append(slices.Clip(members), position), item, nested.key+".")
		records = append(records, record{item.line, itemMembers})
	}
	return records
}

func appendMembers(members []member, object *node, prefix string) (all []member, longestList *node) {
	for _, child := range object.children {
		var list *node
		switch {
		case child.kind == objectNode:
			members, list = appendMembers(members, child, prefix+child.key+".")
		case child.holdsOnly(objectNode):
			list = child
		default:
			members = append(members, member{prefix + child.key, child.cell()})
		}
		if list != nil && (longestList == nil || len(list.children) > len(longestList.children)) {
			longestList = list
		}
	}
	return members, longestList
}

func (f *tableFinder) addRecords(name string, records []record, lastResort bool) {
	if len(records) == 0 {
		return
	}
	rows := []Row{{Line: records[0].line}}
	columns := map[string]int{}
	for _, record := range records {
		cells := make([]string, len(columns))
		for _, member := range record.members {
			if _, seen := columns[member.header]; !seen {
				columns[member.header] = len(columns)
				rows[0].Cells = append(rows[0].Cells, member.header)
				cells = append(cells, "")
			}
			cells[columns[member.header]] = member.text
		}
		if f.err = cmp.Or(f.err, f.budget.Spend(cells...)); f.err != nil {
			return
		}
		rows = append(rows, Row{record.line, cells})
	}
	f.add(storedTable(name, rows), lastResort)
}

func (f *tableFinder) add(table *Table, lastResort bool) {
	if len(table.Head) > 0 {
		table.LastResort = lastResort
		f.tables = append(f.tables, table)
	}
}
