// Conveniences only: every page works without them.
/* global DataTransfer, document, location, window, Element, HTMLDetailsElement, HTMLInputElement */
"use strict";

/**
 * Opens the finding that a link names, and moves the keyboard there.
 * @param {string} hash
 * @returns {void}
 */
function reveal(hash) {
  const finding = document.getElementById(hash.slice(1));
  if (finding instanceof HTMLDetailsElement) {
    finding.open = true;
    finding.querySelector("summary")?.focus();
  }
}

/**
 * Lets files be dropped anywhere on the page, where they join those already chosen.
 * @param {HTMLInputElement} input
 * @returns {void}
 */
function takeDrops(input) {
  /** @param {DragEvent} event */
  const isForPage = (event) =>
    event.dataTransfer?.types.includes("Files") &&
    !(event.target instanceof HTMLInputElement && event.target.type === "file" && event.target !== input);

  document.addEventListener("dragover", (event) => {
    if (!isForPage(event)) return;
    event.preventDefault();
    document.body.classList.add("dragging");
  });
  document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dragging");
    if (!isForPage(event)) return;
    event.preventDefault();
    const dropped = [...(event.dataTransfer?.files ?? [])];
    const earlier = [...(input.files ?? [])].filter((file) => !dropped.some((one) => one.name === file.name));
    const all = new DataTransfer();
    for (const file of [...earlier, ...dropped]) all.items.add(file);
    input.files = all.files;
    input.closest("details")?.setAttribute("open", "");
    input.dispatchEvent(new window.Event("input", { bubbles: true }));
    input.focus();
  });
}

/**
 * Lists the chosen files, which a browser only counts.
 * @param {HTMLInputElement} input
 * @returns {void}
 */
function listChosen(input) {
  const list = document.createElement("output");
  input.after(list);
  input.addEventListener("input", () => {
    const names = [...(input.files ?? [])].map((file) => file.name);
    list.textContent = names.length > 1 ? names.join(", ") : "";
  });
}

/**
 * A document is made from the form, so once that is edited the verdict on the page may not be its own.
 * @param {HTMLFormElement} form
 * @returns {void}
 */
function warnWhenStale(form) {
  const note = document.createElement("p");
  note.id = "stale";
  note.setAttribute("role", "status");
  document.getElementById("verdict")?.append(note);
  form.addEventListener("input", (event) => {
    if (event.target instanceof Element && event.target.closest("#documents")) return;
    note.textContent = form.dataset.stale ?? "";
    for (const button of form.querySelectorAll("#documents button")) button.setAttribute("disabled", "");
  });
}

document.addEventListener("click", (event) => {
  const link = event.target instanceof Element ? event.target.closest("a[href^='#finding']") : null;
  if (link) window.setTimeout(() => reveal(link.getAttribute("href") ?? ""));
});
reveal(location.hash);
document.getElementById("faults")?.focus();

const files = document.getElementById("file");
if (files instanceof HTMLInputElement) {
  takeDrops(files);
  listChosen(files);
}
const result = document.querySelector("form[data-stale]");
if (result instanceof window.HTMLFormElement) warnWhenStale(result);
