package report

// builtInPages makes the pages, in the order in which they are read. A function
// returns nil where the report has no such page.
var builtInPages = []func(*site) (*page, error){
	indexPage,
	claimsPage,
	changesPage,

	networkPage,
	pathsPage,
	shortestPage,
	usePage,
	corePage,
	betweennessPage,
	rankingsPage,

	explorerPage,
	portsPage,
	linksPage,
	routesPage,

	methodsPage,
	notesPage,
	downloadsPage,
}
