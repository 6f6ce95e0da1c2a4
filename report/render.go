package report

import (
	"context"
	"maps"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"linerpaths/analysis"
	"linerpaths/analysis/dataset"
)

// render returns every file of the site but its manifest, by slash path.
func render(ctx context.Context, r *analysis.Results, o Options, changes *comparison) (map[string][]byte, error) {
	s, err := newSite(ctx, r, o, changes)
	if err != nil {
		return nil, err
	}
	pages, err := s.pages()
	if err != nil {
		return nil, err
	}
	doc, err := compose(s, pages)
	if err != nil {
		return nil, err
	}
	if err := doc.drawFigures(); err != nil {
		return nil, err
	}
	maps.Copy(doc.files, s.data)
	if err := doc.writePages(); err != nil {
		return nil, err
	}
	doc.files["report.md"] = doc.markdownReport()
	if o.SingleFile {
		if doc.files["report.html"], err = doc.singleFile(); err != nil {
			return nil, err
		}
	}
	return doc.files, ctx.Err()
}

// newSite works out what several pages share.
func newSite(ctx context.Context, r *analysis.Results, o Options, changes *comparison) (*site, error) {
	s := &site{Results: r, ctx: ctx, options: o, changes: changes, claims: judgeClaims(r)}
	s.seaLanes = sync.OnceValues(func() ([]dataset.Position, [][]int) {
		return r.Dataset.SeaLanes(mapped(r.Links, func(l analysis.Link) [2]int { return [2]int{l.A, l.B} }))
	})
	// The lanes are traced beside the tables, so that no page waits for them.
	return s, s.inParallel(2, func(job int) (err error) {
		if job == 0 {
			s.data, err = dataFiles(r, o)
		} else if !o.HideRotations {
			s.seaLanes()
		}
		return err
	})
}

// pages returns the built-in pages and the author's, in reading order.
func (s *site) pages() ([]*page, error) {
	pages := make([]*page, len(builtInPages))
	err := s.inParallel(len(pages), func(i int) (err error) {
		pages[i], err = builtInPages[i](s)
		return err
	})
	if err != nil {
		return nil, err
	}
	return s.withAuthorsPages(slices.DeleteFunc(pages, func(p *page) bool { return p == nil }))
}

// inParallel runs the jobs numbered below count on the analysis's workers.
func (s *site) inParallel(count int, job func(i int) error) error {
	workers := s.Options.Workers
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	group, ctx := errgroup.WithContext(s.ctx)
	group.SetLimit(workers)
	for i := range count {
		group.Go(func() error {
			if err := ctx.Err(); err != nil {
				return err
			}
			return job(i)
		})
	}
	return group.Wait()
}
