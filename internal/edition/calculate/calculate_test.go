package calculate_test

import (
	"testing"

	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/change"
	"gasnotice/internal/dev/testkit/mistake"
)

func TestAMonthThatDoesNotFitItsTariff(t *testing.T) {
	april := func(oldAndNew ...string) change.Func { return change.Edit(testkit.AprilPath, oldAndNew...) }
	mistake.Errors(t, testkit.AprilPath,
		mistake.Of("missing price", april("lng = 85940\n", ""), "4 missing-price", "prices.lng"),
		mistake.Of("wrong average", change.Prepend(testkit.AprilPath, "average = 76520"), "1 average", "76,510"),
		mistake.Of("too many averages", change.Prepend(testkit.AprilPath, "average = [76,510]"), "1 average, 1 unlikely-price", "average"),
		mistake.Of("two months of statistics", april("85940", "{ tonnes = [10, 10], value = [859, 860] }"), "5 trade", "2025-11"),
		mistake.Of("subsidy above the price", april("6.0", "600"), testkit.MitsukePath+":20 negative", "-415.48"),
		mistake.Of("a bad date does not hide a missing price", april("2026-02-26", "x", "lng = 85940\n", ""), "2 bad-date, 4 missing-price", ""),
	)
}

func TestATariffThatDoesNotFitTheMonth(t *testing.T) {
	mistake.Errors(t, testkit.MitsukePath,
		mistake.Of("relief above the charge", change.Edit(testkit.MitsukePath, "94.00 }", "9400 }"), "21 negative", "-8147.1"),
		mistake.Of("no tariff yet", change.Edit(testkit.MitsukePath, `from = "2025-10"`, `from = "2026-05"`), testkit.AprilPath+":1 no-tariff", "2026-05"),
	)
}

func TestOneAverageInARevisionMonth(t *testing.T) {
	joetsu := testkit.Sample(t, "joetsu")
	for average, want := range map[string]string{"86570": "", "[87000, 86570]": "", "[86570, 87000]": "average", "86000": "average"} {
		faults := mistake.Faults(change.Prepend(testkit.AprilPath, "average = "+average)(t, joetsu), "2026-04")
		if faults.Failed() != (want != "") {
			t.Errorf("%s: %s", average, testkit.Explain(faults))
		}
	}
	faults := mistake.Faults(change.Edit(testkit.AprilPath, "[prices]\nlng = 85940\npropane = 79770", "average = 86570")(t, joetsu), "2026-04")
	testkit.Holds(t, testkit.Explain(faults), "warning[shared-average]")
}
