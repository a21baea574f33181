package setup_test

import (
	"strings"
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/folder/tomltext"
	"gasnotice/internal/staff/setup"
)

// printed is Hokuriku Gas's notice for the 2026-04 readings, as an officer would type it.
const printed = `tax_rate = 0.10
households = [38]
[adjustment]
base_price = 84710
coefficient = 0.076
feedstocks = [{ price = "lng", label = "LNG", weight = 0.8303 }, { price = "propane", label = "プロパン", weight = 0.0646 }]
[[plan]]
name = "一般料金"
rates = [{ tier = "A", up_to = 19, basic = 847.00, unit = 178.52 }, { tier = "B", basic = 1252.90, unit = 156.99 }]
[setup]
relieved = "no"
net = -12.86
[last]
month = "2026-04"
prices = { lng = 85940, propane = 79770 }
subsidy = { name = "支援", per_m3 = 6 }
expect.bill = [7218]
`

func draft(oldAndNew ...string) *tomltext.File {
	return tomltext.Parse(setup.DraftName, []byte(strings.NewReplacer(oldAndNew...).Replace(printed)))
}

func TestBasePricesAreWorkedBack(t *testing.T) {
	r := setup.Work(draft())
	if !r.Proved() || r.Faults != nil || len(r.Lines) != 4 {
		t.Fatalf("%v: %s", r.Lines, testkit.Explain(r.Faults))
	}
	testkit.Holds(t, string(r.Files[0].Data), `from = "2026-04"`, "unit = 191.38", "unit = 169.85", "!setup", "!last")
	testkit.Holds(t, string(r.Files[1].Data), "history = true", "units = [178.52, 156.99]", "net = -12.86", "bill = [7218]")
}

func TestTheLikelyCauseIsNamed(t *testing.T) {
	base := []string{"net = -12.86", `printed = "base"`, "178.52", "191.38", "156.99", "169.85"}
	for want, slip := range map[setup.Cause][]string{
		setup.SubsidyLeftOut:  {`subsidy = { name = "支援", per_m3 = 6 }`, ""},
		setup.NetIsGross:      {"-12.86", "-6.86"},
		setup.Formula:         {"85940", "89540"},
		setup.SubsidyAmount:   {"per_m3 = 6 }", "per_m3 = 8 }\nexpect.adjustment = -6.86"},
		setup.BasicOrUsage:    {"1252.90", "1225.90"},
		setup.OneRate:         append([]string{"[7218]", "[7218]\nexpect.units = [178.52, 165.99]"}, base...),
		setup.ReliefOrSubsidy: append([]string{"[7218]", "[7218]\nexpect.units = [163.99, 142.46]\nexpect.adjustment = -6.86"}, base...),
	} {
		r := setup.Work(draft(slip...))
		if fit, _ := setup.Fit(draft(slip...)); r.Proved() || r.Cause() != want || fit != nil {
			t.Errorf("%v gives cause %d and %v, want %d: %s", slip, r.Cause(), fit, want, testkit.Explain(r.Faults))
		}
	}
}

// Invented, and worked by hand. Before tax, −6.232 → −6.24, × 1.10 → −6.87, so B is 156.98 and the bill 7,218.14.
// With no tax in the prices, −6.24 − 5.46 = −11.70, and 7,218 becomes 7,939.
func TestTheRuleThatFitsIsOffered(t *testing.T) {
	for want, typed := range map[string][]string{
		"adjustment.round before_tax": {"-12.86", "-12.87", "156.99", "156.98"},
		"tax excluded":                {"-12.86", "-11.70", "7218", "7939"},
		"bill.round half_up":          {"7218", "7219"},
	} {
		fit, fitted := setup.Fit(draft(typed...))
		if len(fit) != 1 || strings.Join(fit[0].Path, ".")+" "+fit[0].Value != want || !setup.Work(fitted).Proved() {
			t.Errorf("%v, want %s", fit, want)
		}
	}
}

func TestAReliefMustBeRuledInOrOut(t *testing.T) {
	for answer, want := range map[string]string{"": "error[blank]", `relieved = "yes"`: "error[conflict]"} {
		testkit.Holds(t, testkit.Explain(setup.Work(draft(`relieved = "no"`, answer)).Faults), want)
	}
}

func TestNothingToCompareProvesNothing(t *testing.T) {
	if r := setup.Work(draft("net = -12.86", `printed = "base"`, "expect.bill = [7218]", "")); r.Proved() || r.Faults.Failed() {
		t.Errorf("%v %s", r.Lines, testkit.Explain(r.Faults))
	}
}
