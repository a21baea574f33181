"use strict";

// The cookie has the key now, so it need not stay in the address bar or the history.
const here = new URL(location.href);
if (here.searchParams.has("key") || here.searchParams.has("done")) {
  here.searchParams.delete("key");
  here.searchParams.delete("done");
  history.replaceState(null, "", here);
}

function warnBeforeLosing(form) {
  let unsaved = "unsaved" in form.dataset;
  form.addEventListener("input", () => {
    unsaved = true;
    document.getElementById("unsaved")?.removeAttribute("hidden");
    document.querySelector(".done")?.remove();
  });
  form.addEventListener("submit", () => { unsaved = false; });
  addEventListener("beforeunload", (event) => { if (unsaved) event.preventDefault(); });
}

function followTyping(form) {
  const figures = document.getElementById("figures");
  const preview = document.getElementById("preview");
  let timer, latest = 0, piece = "notice.pdf";

  function markPiece() {
    const chosen = [...preview.querySelectorAll("[data-piece]")].find((tab) => tab.dataset.piece === piece);
    if (chosen) preview.querySelectorAll("[data-piece]").forEach((tab) => tab.setAttribute("aria-current", tab === chosen));
    return chosen;
  }

  function swap(part) {
    const target = document.getElementById(part.dataset.for);
    if (!target || (target === preview && preview.dataset.address === part.dataset.address)) return;
    const open = target.querySelector("details")?.open;
    target.replaceChildren(part.content);
    if (open) target.querySelector("details")?.setAttribute("open", "");
    if (part.dataset.field) document.getElementById(part.dataset.field).setAttribute("aria-invalid", part.dataset.invalid);
    if (target === preview) {
      preview.dataset.address = part.dataset.address;
      const chosen = markPiece();
      if (chosen && piece !== "notice.pdf") preview.querySelector("iframe").src = chosen.href;
    }
  }

  async function refresh(turn) {
    const body = new URLSearchParams(new FormData(form));
    body.set("action", "live");
    const parts = document.createElement("template");
    try {
      const response = await fetch(form.getAttribute("action"), { method: "POST", body });
      if (!response.ok) throw new Error(response.statusText);
      parts.innerHTML = await response.text();
    } catch {
      if (turn === latest) figures.textContent = "計算できません。gasnotice の窓が閉じていないか確かめてください。入力した内容は、この画面に残っています。";
      return;
    }
    if (turn !== latest) return;
    [...parts.content.children].forEach(swap);
    figures.inert = preview.inert = false;
  }

  // Figures for the last keystroke but one must not be read or downloaded as current.
  function typed(event) {
    figures.inert = preview.inert = true;
    clearTimeout(timer);
    const turn = ++latest;
    if (!event.isComposing) timer = setTimeout(refresh, 300, turn);
  }

  form.addEventListener("input", typed);
  form.addEventListener("compositionend", typed);
  preview.addEventListener("click", (event) => {
    piece = event.target.dataset.piece ?? piece;
    markPiece();
  });
  form.querySelector("input[type=text][value='']")?.focus();
}

document.querySelectorAll("form[method=post]").forEach(warnBeforeLosing);
document.querySelectorAll("form[data-live]").forEach(followTyping);
if (document.getElementById("bill")) document.getElementById("usage").select();
