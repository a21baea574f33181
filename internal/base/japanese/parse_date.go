package japanese

import (
	"errors"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"gasnotice/internal/base/calendar"
)

// The reasons for which a typed month or date is refused.
var (
	ErrNotDate   = errors.New("not a month or date")
	ErrYear      = errors.New("the year is not clear")
	ErrNoSuchDay = errors.New("no such month or day")
	ErrEra       = errors.New("the date is outside its era")
	ErrWeekday   = errors.New("the weekday is not that date's")
)

// When is a typed month or date. Date is zero where only a month was given.
type When struct {
	Month calendar.Month
	Date  calendar.Date
}

const firstYear, lastYear = 1950, 2199

var whenPattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(令和|平成|昭和|[RHS])?\.? *(\d{1,4}|元) *[-/.年・] *(\d{1,2})` +
		`(?: *[-/.月・] *(\d{1,4}) *日?(?:[T ]0?0:00(?::00)?)? *(?:\(([日月火水木金土])(?:曜日?)?\))?| *月(?:検針)?分?)?$`)
})

var eraLigatures = strings.NewReplacer("㋿", "令和", "㍻", "平成")

// ParseWhen reads 2026-04, 2026/4, 2026年4月, 令和8年4月, R8.2.27 and the like.
// The year comes first, and has an era or four digits: anything else could be
// read in two ways.
func ParseWhen(text string) (When, error) {
	text = strings.ToUpper(eraLigatures.Replace(foldTyped(text)))
	if allDigits(text) && (len(text) == 6 || len(text) == 8) {
		text = strings.TrimSuffix(text[:4]+"-"+text[4:6]+"-"+text[6:], "-")
	}
	match := whenPattern().FindStringSubmatch(text)
	if match == nil {
		return When{}, ErrNotDate
	}
	eraName, dayText, weekday := match[1], match[4], match[5]
	year, number, day := atoi(strings.Replace(match[2], "元", "1", 1)), atoi(match[3]), atoi(dayText)
	var named era
	for _, e := range eras {
		if eraName == e.name || eraName == e.letter {
			named, year = e, e.firstYear()+year-1
		}
	}
	if year < firstYear || year > lastYear {
		return When{}, ErrYear
	}
	when := When{Month: calendar.NewMonth(year, number)}
	if number < 1 || number > 12 || (dayText != "" && when.Month.Day(day).Month() != when.Month) {
		return When{}, ErrNoSuchDay
	}
	last := when.Month.LastDay()
	if dayText != "" {
		when.Date = when.Month.Day(day)
		last = when.Date
	}
	if actual, _ := eraOf(last); eraName != "" && actual != named {
		return When{}, ErrEra
	}
	if weekday != "" && weekday != Weekday(last) {
		return When{}, ErrWeekday
	}
	return when, nil
}

// ParseMonth is ParseWhen for places where a day makes no sense.
func ParseMonth(text string) (calendar.Month, error) {
	when, err := ParseWhen(text)
	if err == nil && when.Date != 0 {
		return 0, ErrNotDate
	}
	return when.Month, err
}

// ParseDate is ParseWhen for places that need a day.
func ParseDate(text string) (calendar.Date, error) {
	when, err := ParseWhen(text)
	if err == nil && when.Date == 0 {
		return 0, ErrNotDate
	}
	return when.Date, err
}

// ParseMonthNumbers reads a season such as 12-3, 12月～3月, 7 or "1-3,7-9"
// into its runs of month numbers.
func ParseMonthNumbers(text string) ([][2]int, error) {
	text = strings.NewReplacer("月", "", " ", "", "~", "-", "から", "-", "まで", "", "・", ",").Replace(foldTyped(text))
	var runs [][2]int
	for part := range strings.SplitSeq(text, ",") {
		from, until, isRun := strings.Cut(part, "-")
		if !isRun {
			until = from
		}
		if !allDigits(from) || !allDigits(until) {
			return nil, ErrNotDate
		}
		run := [2]int{atoi(from), atoi(until)}
		if min(run[0], run[1]) < 1 || max(run[0], run[1]) > 12 {
			return nil, ErrNoSuchDay
		}
		runs = append(runs, run)
	}
	return runs, nil
}

// atoi reads digits that have been checked already; nothing gives 0.
func atoi(digits string) int {
	n, _ := strconv.Atoi(digits)
	return n
}
