package web

import (
	"context"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/chromedp"

	"gasnotice/internal/archive"
	"gasnotice/internal/dev/testkit"
	"gasnotice/internal/dev/testkit/pdfread"
)

var (
	withBrowser = flag.Bool("browser", false, "run the test that needs chromium on PATH")
	screenshots = flag.String("screenshots", "", "a folder for a picture of each screen")
)

// clerk is a member of staff at a 1366×768 screen.
type clerk struct {
	t   *testing.T
	ctx context.Context
}

func newClerk(t *testing.T, downloads string) *clerk {
	path, err := exec.LookPath("chromium")
	if err != nil {
		t.Fatal(err)
	}
	options := append(chromedp.DefaultExecAllocatorOptions[:], chromedp.ExecPath(path),
		chromedp.Flag("disable-component-update", true), chromedp.Flag("disable-quic", true), chromedp.Flag("disable-extensions", false))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox) // Chromium will not start as root with it
	}
	ctx, giveUp := context.WithTimeout(context.Background(), 3*time.Minute)
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, options...)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(func() { closeTab(); closeBrowser(); giveUp() })
	c := &clerk{t, ctx}
	c.do(chromedp.EmulateViewport(1366, 768))
	_, err = chromedp.CallBrowser(ctx, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: downloads})
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func (c *clerk) do(steps ...chromedp.Action[chromedp.Void]) {
	c.t.Helper()
	if err := chromedp.Do(c.ctx, steps...); err != nil {
		c.t.Fatal(err)
	}
}

func (c *clerk) script(code string) string {
	result, _ := chromedp.Run(c.ctx, chromedp.Evaluate[string](code)) // a page that is still loading gives nothing
	return result
}

func (c *clerk) until(what string, done func() bool) {
	c.t.Helper()
	for deadline := time.Now().Add(30 * time.Second); !done(); time.Sleep(30 * time.Millisecond) {
		if time.Now().After(deadline) {
			c.t.Fatalf("never saw %s in: %s", what, c.script("document.body.innerText"))
		}
	}
}

// sees waits for a text, in a page that has caught up with the typing.
func (c *clerk) sees(text string) {
	c.t.Helper()
	c.until(text, func() bool {
		return strings.Contains(c.script(`document.readyState === "complete" && !document.querySelector("[inert]") ? document.body.innerText : ""`), text)
	})
}

// types replaces what fields hold, given ids and texts in turn.
func (c *clerk) types(idsAndTexts ...string) {
	c.t.Helper()
	for i := 0; i < len(idsAndTexts); i += 2 {
		c.script("document.getElementById(" + strconv.Quote(idsAndTexts[i]) + `).select(), document.getElementById(` + strconv.Quote(idsAndTexts[i]) + `).focus(), ""`)
		c.do(chromedp.KeyEvent(idsAndTexts[i+1]))
	}
}

// presses reaches the first link, button or box with a text by keyboard focus, and presses a key.
func (c *clerk) presses(text, key string) {
	c.t.Helper()
	c.until(text, func() bool {
		return c.script(`(() => { const found = [...document.querySelectorAll("a, button, label")].find((e) => (e.ariaLabel ?? e.innerText).includes(`+
			strconv.Quote(text)+`)); (found.control ?? found).focus(); return "focused" })()`) == "focused"
	})
	c.do(chromedp.KeyEvent(key))
}

func (c *clerk) looks(name string) {
	c.t.Helper()
	if wide := c.script(`String(document.documentElement.scrollWidth > innerWidth)`); wide != "false" {
		c.t.Errorf("%s scrolls sideways", name)
	}
	if *screenshots != "" {
		c.script(`scrollTo(0, 0), ""`)
		time.Sleep(2 * time.Second) // for the PDF viewer
		picture, err := chromedp.Run(c.ctx, chromedp.CaptureScreenshot())
		if err != nil {
			c.t.Fatal(err)
		}
		testkit.Write(c.t, filepath.Join(*screenshots, name+".png"), string(picture))
	}
}

// The tariff is Hokuriku Gas's, so that the figures at the end are the published ones.
func TestFromAnEmptyFolderToACorrectedPDF(t *testing.T) {
	if !*withBrowser {
		t.Skip("needs -browser")
	}
	const enter, space = "\r", " "
	s, downloads := serve(t, filepath.Join(t.TempDir(), "ガス 料金")), t.TempDir()
	c := newClerk(t, downloads)
	c.do(chromedp.Navigate(s.Address()))
	c.types("name", "見本ガス株式会社", "contact.department", "料金課", "contact.tel", "000-000-0000")
	c.looks("start")
	c.presses("フォルダーを作る", enter)

	c.sees("続けて、料金表")
	c.types("from", "２０２６年３月", "households", "３８", "adjustment.base_price", "８４，７１０", "adjustment.coefficient", "０．０７６")
	for i, row := range [][]string{{"lng", "LNG", "0.8303"}, {"propane", "プロパン", "0.0646"}} {
		at := "adjustment.feedstocks." + strconv.Itoa(i)
		c.types(at+".price", row[0], at+".label", row[1], at+".weight", row[2])
	}
	for i, row := range [][]string{{"A", "19", "847.00", "191.38"}, {"B", "97", "1,252.90", "169.85"}, {"C", "", "1,738.00", "164.85"}} {
		at := "plan.0.rates." + strconv.Itoa(i)
		c.types(at+".tier", row[0], at+".up_to", row[1], at+".basic", row[2], at+".unit", row[3])
	}
	c.presses("保存", enter)
	c.sees("保存しました")
	c.looks("tariff")

	c.presses("月の一覧へ", enter)
	c.sees("ほかの月を開く")
	c.types("month", "令和８年４月"+enter)
	c.sees("令和7年11月～令和8年1月")
	c.types("prices.lng", "８５９４００", "prices.propane", "７９，７７０", "issued", "２０２６／２／２６")
	c.sees("かけ離れています")
	c.looks("warning")
	c.types("prices.lng", "８６９４０")
	c.sees("7,247円")
	testkit.Holds(t, c.script("document.body.innerText"), "!かけ離れています")
	c.presses("保存して発表へ", enter)
	c.sees("確認が必要なこと")
	c.presses("確認しました", space)
	c.looks("publish")
	c.presses("発表を確定する", enter)
	c.sees("発表を確定し、保管しました")

	c.presses("月の一覧", enter)
	c.sees("発表済み")
	c.presses("令和8年4月", enter)
	c.sees("できあがるもの")
	c.types("prices.lng", "８５９４０")
	c.sees("7,218円")
	c.presses("保存して訂正へ", enter)
	c.sees("157.74円")
	c.types("reason", "LNG平均価格の入力を誤ったため。")
	c.presses("確認しました", space)
	c.looks("correction")
	c.presses("訂正を確定する", enter)
	c.sees("第2版")
	c.looks("archive")

	c.presses("お知らせをダウンロード", enter)
	saved := filepath.Join(downloads, "2026-04-r2-notice.pdf")
	c.until("the download", func() bool { _, err := os.Stat(saved); return err == nil })
	testkit.Holds(t, pdfread.Text(t, []byte(testkit.Read(t, saved))), "訂正", "入力を誤ったため", "正誤表", "178.52", "156.99", "151.99", "7,218円", "△12.86")
	if count, faults := archive.Of(s.Dir).Verify(); count != 2 || len(faults) > 0 {
		t.Errorf("%d revisions: %s", count, testkit.Explain(faults))
	}
}

func TestScreensOfTheSamples(t *testing.T) {
	if !*withBrowser {
		t.Skip("needs -browser")
	}
	c := newClerk(t, t.TempDir())
	kakuu, hokuriku := serveSample(t, "kakuu"), serveSample(t, "hokuriku")
	for _, screen := range []struct {
		site             *site
		name, path, text string
	}{
		{kakuu, "months", "/?", "推移"},
		{hokuriku, "month", "/months/2026-04?", "7,218円"},
		{kakuu, "month-districts", "/months/2025-06?", "みどり台団地"},
		{kakuu, "bill", "/bill?district=中央地区&usage=30&", "5,876円"},
		{kakuu, "settings", "/settings?", "改定を作る"},
		{kakuu, "revision", "/tariff?revise=tariffs/1-chuo-2025-06-16.toml&", "業務用空調契約"},
		{hokuriku, "new-month", "/months/2026-05?", "入力がそろうと"},
		{kakuu, "text", "/text?file=utility.toml&", "ファイルの編集"},
	} {
		c.do(chromedp.Navigate(screen.site.root + base + screen.path + "key=" + screen.site.key))
		c.sees(screen.text)
		c.looks(screen.name)
	}

	c.do(chromedp.Navigate(hokuriku.root + april))
	c.types("prices.lng", "86940")
	hokuriku.write("months/2026-04.toml", hokuriku.file("months/2026-04.toml")+"# 別の人のメモ\n")
	c.do(chromedp.KeyEvent("\r"))
	c.sees("別の人のメモ")
	c.looks("conflict")
	c.presses("入力した内容で保存する", "\r")
	c.sees(".bak")
}
