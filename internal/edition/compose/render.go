package compose

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition/view"
	"gasnotice/internal/typeset/document"
)

// Document runs a template. Any error is a diag.Diagnostic.
func (s *Set) Document(name string, notice *view.Notice) (*document.Node, error) {
	out, err := s.run(name, notice)
	if err != nil {
		return nil, err
	}
	root, err := document.Parse(out.text.String())
	var markup *document.MarkupError
	if errors.As(err, &markup) {
		markup.Place = s.placeOf(out, markup.Offset)
		return nil, markup.Diagnostic
	}
	return root, err
}

func (s *Set) run(name string, notice *view.Notice) (*output, error) {
	out := &output{}
	root, err := s.linked()
	if err == nil && s.probe != nil {
		err = s.probe.check(name)
	}
	if err == nil {
		err = root.ExecuteTemplate(out, name, notice)
	}
	switch {
	case errors.Is(err, errLimit):
		return nil, diag.TemplateLimit.At(s.placeOf(out, out.text.Len()), strconv.Itoa(maxOutput>>20)+" MB, "+strconv.Itoa(maxMarkers))
	case err != nil:
		return nil, s.templateFault(diag.TemplateFailed, err)
	}
	return out, nil
}

// placeOf is the line of a user's template that last wrote before an offset.
// The built-in templates are sound, so the fault is there or nearby.
func (s *Set) placeOf(out *output, offset int) diag.Place {
	place := diag.Place{File: "templates"}
	for i, m := range out.marks {
		if (m.offset <= offset || i == 0) && m.place >= 0 && m.place < len(s.places) {
			place = s.places[m.place]
		}
	}
	return place
}

// Go's template errors have their place only in their text.
var (
	errorPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`(?s)^(?:html/)?template: ?([^:]+)(?::(\d+))?(?::\d+)?: (?:executing "[^"]*" )?(.*)`)
	})
	unknownField = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`can't evaluate field (\S+)|(\S+) is an unexported field`)
	})
	startedAt = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`started at [^:]+:(\d+)`) })
)

func (s *Set) templateFault(kind *diag.Kind, err error) diag.Diagnostic {
	place, reason := diag.Place{File: "templates"}, err.Error()
	if len(s.own) == 1 {
		place = placeIn(s.own[0], 1)
	}
	if match := errorPattern().FindStringSubmatch(reason); match != nil {
		if start := startedAt().FindStringSubmatch(reason); start != nil {
			match[2] = start[1]
		}
		line, _ := strconv.Atoi(match[2])
		for _, file := range s.own {
			if file.Name == match[1] {
				place, reason = placeIn(file, max(1, line)), match[3]
			}
		}
	}
	if strings.Contains(reason, "ends in a non-text context") {
		return diag.MarkupSyntax.At(place, `<… "…`)
	}
	if field := unknownField().FindStringSubmatch(reason); field != nil {
		return diag.TemplateField.At(place, "."+field[1]+field[2])
	}
	return kind.At(place, reason)
}
