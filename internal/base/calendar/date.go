package calendar

import "time"

// Date counts days from 1900-01-01, so that subtracting two gives the days
// between them. The zero value means "not given".
type Date int

const (
	secondsPerDay  = 24 * 60 * 60
	daysBefore1970 = 25567
)

// NewDate returns a date. Values out of range carry over, as in time.Date.
func NewDate(year, month, day int) Date {
	midnight := time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC)
	return Date(midnight.Unix()/secondsPerDay + daysBefore1970)
}

// Japan is the zone in which the product's dates are meant. It has no summer time.
func Japan() *time.Location { return time.FixedZone("JST", 9*60*60) }

// DateOf is the date in Japan at an instant.
func DateOf(t time.Time) Date {
	year, month, day := t.In(Japan()).Date()
	return NewDate(year, int(month), day)
}

// Time is the date's midnight in UTC.
func (d Date) Time() time.Time { return time.Unix(int64(d-daysBefore1970)*secondsPerDay, 0).UTC() }

// Month is the month that holds the date.
func (d Date) Month() Month {
	year, month, _ := d.Time().Date()
	return NewMonth(year, int(month))
}

// Day is the day of the month.
func (d Date) Day() int { return d.Time().Day() }

// String gives YYYY-MM-DD.
func (d Date) String() string { return d.Time().Format(time.DateOnly) }
