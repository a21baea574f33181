package edition

import (
	"errors"

	"gasnotice/internal/base/diag"
	"gasnotice/internal/edition/view"
)

// leaflet is the view for the insert, slip and poster.
func (j *job) leaflet(room view.Room) *view.Notice {
	if j.leaflets[room] == nil {
		j.leaflets[room] = view.Leaflet(j.notice, room)
	}
	return j.leaflets[room]
}

func overfull(err error) bool {
	var fault diag.Diagnostic
	return errors.As(err, &fault) && fault.Code == diag.TooTall.Code
}

// fitting has one district's piece say less and less until it fits, so that a
// month with much to explain is not refused for it. Leaving out the comparison
// is the last resort, and draws a warning.
func (j *job) fitting(district int, name string, place diag.Place, try func(*view.Notice) error) error {
	var err error
	for _, room := range []view.Room{view.Full, view.Brief, view.Bare} {
		if err = try(j.leaflet(room).EachDistrict()[district]); overfull(err) {
			continue
		}
		if err == nil && room == view.Bare {
			j.faults = append(j.faults, diag.Shortened.At(place, name))
		}
		break
	}
	return err
}
