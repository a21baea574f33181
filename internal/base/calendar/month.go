// Package calendar has months and dates without clocks or time zones: numbers or
// an instant go in, and values that can be counted and compared come out.
package calendar

import "fmt"

// Month counts months from year 0, so that adding 1 gives the next one.
// The zero value means "not given".
type Month int

// NewMonth returns the month numbered 1 to 12 of a year.
func NewMonth(year, number int) Month { return Month(year*12 + number - 1) }

// Year is the Western year.
func (m Month) Year() int { return int(m) / 12 }

// Number runs from 1 to 12.
func (m Month) Number() int { return int(m)%12 + 1 }

// FiscalYear is the 年度, which starts in April.
func (m Month) FiscalYear() int { return (m - 3).Year() }

// Day returns a day of the month. Days outside it run on into its neighbours.
func (m Month) Day(day int) Date { return NewDate(m.Year(), m.Number(), day) }

// LastDay is the month's last date.
func (m Month) LastDay() Date { return (m + 1).Day(0) }

// String gives YYYY-MM.
func (m Month) String() string { return fmt.Sprintf("%04d-%02d", m.Year(), m.Number()) }

// Span is a run of months, both ends included.
type Span struct{ From, Until Month }

// Has reports whether m lies in the span.
func (s Span) Has(m Month) bool { return s.From <= m && m <= s.Until }

// Len is the number of months in the span.
func (s Span) Len() int { return int(s.Until-s.From) + 1 }
