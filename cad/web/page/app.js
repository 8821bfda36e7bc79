// The design lives in the address, so a link restores it and each tab has its own.
import { designChanged, forgetBuild } from "./building.js";
import { $, ask, complain, describe, element, figure, label, newest } from "./common.js";
import { showChosen, showForm, showProblems } from "./form.js";
import { Viewer } from "./viewer.js";

const SETTLE = 350; // ms without typing before the plots and the model are asked for
const NEAR = 0.9; // utilisation from which a bar is amber
const { data: machines = [], problems } = await ask("machines");
let form = {};
let bom = {};
let settling;
let viewer = null;
complain(problems);
try {
  viewer = new Viewer($("stage"), showBomLine);
} catch {
  $("stage-note").textContent = "This browser has no WebGL, so the model cannot be shown.";
}

function address(design) {
  const pairs = Object.entries(design).map(([key, value]) => [key, Array.isArray(value) ? JSON.stringify(value) : value]);
  return `#${new URLSearchParams(pairs)}`;
}

function fromAddress() {
  const rows = (text) => { try { return JSON.parse(text); } catch { return text; } };
  const pairs = [...new URLSearchParams(location.hash.slice(1))];
  return Object.fromEntries(pairs.map(([key, value]) => [key, key.startsWith("catalogues.") ? rows(value) : value]));
}

function showBomLine(number) {
  $("bom-line").hidden = !number;
  if (!number) return;
  const { name, item, quantity, kind, process, material, stock, standard, mass } = bom[number];
  const pairs = [[number, name], ["Item", item], ["Quantity", quantity], ["Kind", [kind, process].filter(Boolean).join(", ")]];
  pairs.push(["Material", material], ["Stock", stock], ["Standard", standard], ["Mass of one", `${figure(mass)} kg`]);
  describe($("bom-line"), pairs.filter(([, value]) => value));
}

function checkBar({ id, title, value, relation, limit, unit, utilisation, status }) {
  const filled = element("i");
  filled.style.width = `${Math.min(utilisation, 1) * 100}%`;
  const className = `check ${status === "fail" ? "fail" : utilisation >= NEAR ? "near" : ""}`;
  return element("div", { className, title: id },
    element("span", {}, title), element("b", {}, `${utilisation.toFixed(2)}${status === "fail" ? " fails" : ""}`),
    element("span", { className: "bar" }, filled), element("small", {}, `${figure(value)} ${relation} ${figure(limit)} ${unit}`));
}

const dim = (ids, stale) => ids.forEach((id) => $(id).classList.toggle("stale", stale));
const note = (text) => { if (viewer) $("stage-note").textContent = text; };

const askPlots = newest("plots", ({ data = [] }) => {
  $("plots").replaceChildren(...data.map(({ title, svg }) => element("figure", {},
    element("figcaption", {}, title), element("img", { alt: title, src: `data:image/svg+xml,${encodeURIComponent(svg)}` }))));
  dim(["plots"], false);
});

const askScene = newest("scene", ({ data, problems }) => {
  if (problems) return note(problems[0].message);
  bom = data.bom;
  showBomLine(null);
  viewer.show(data, Number($("pose").value));
  viewer.canvas.classList.remove("stale");
  note("Drag to turn, scroll to zoom, click a part for its BOM line.");
});

const askCheck = newest("check", ({ data, problems = [] }, asked) => {
  complain(showProblems(problems));
  $("build").disabled = !data?.passed;
  $("verdict").className = data?.passed ? "pass" : "fail";
  if (!data?.passed) note("There is no model while the design does not pass.");
  if (!data) return $("verdict").replaceChildren("The input has errors, so nothing is checked.");
  const [worst] = data.checks;
  $("notices").textContent = (data.notices || []).join("\n");
  $("verdict").textContent = data.advice || `All ${data.checks.length} checks pass. The highest utilisation is `
    + `${worst.utilisation.toFixed(2)}: ${worst.title}. An engineer must review the design before it is built.`;
  $("checks").replaceChildren(...data.checks.map(checkBar));
  $("not-checked").replaceChildren(...data.not_checked.map((text) => element("li", {}, text)));
  describe($("values"), Object.values(data.values).map(({ title, value, unit }) => [title, `${figure(value)} ${unit}`]));
  const unit = (name) => machines.find((m) => m.name === asked.machine).keys.find((key) => key.name === `sizes.${name}`).unit;
  describe($("sizes"), Object.entries(data.sizes).map(([name, size]) => [label(name), `${figure(size)} ${unit(name)}`]));
  showChosen(data.sizes);
  dim(["checks", "facts"], false);
  if (data.passed) settling = setTimeout(() => { askPlots(asked); if (viewer) askScene(asked); }, SETTLE);
});

// Nothing that belongs to an earlier design may look current.
function refresh() {
  clearTimeout(settling);
  askPlots(null);
  askScene(null);
  dim(["checks", "facts", "plots"], true);
  viewer?.canvas.classList.add("stale");
  note("Modelling…");
  Object.assign($("verdict"), { className: "", textContent: "Checking…" });
  designChanged(form);
  askCheck(form.machine ? form : null);
}

function changed(key, value) {
  form = { ...form, [key]: value };
  if (value === "") delete form[key];
  history.replaceState(null, "", address(form));
  refresh();
}

function open() {
  form = fromAddress();
  const machine = machines.find(({ name }) => name === form.machine);
  $("gallery").hidden = Boolean(machine);
  $("designer").hidden = $("save").hidden = !machine;
  $("machine-title").textContent = machine?.title ?? "";
  document.title = machine ? `${machine.title} · Mechwright` : "Mechwright";
  for (const id of ["checks", "values", "sizes", "plots"]) $(id).replaceChildren();
  showBomLine(null);
  viewer?.clear();
  forgetBuild();
  if (machine) showForm(machine, form, changed);
  else form = {};
  refresh();
}

$("cards").append(...machines.map(({ name, title, summary }) => element("a", { className: "card", href: address({ machine: name }) },
  element("img", { src: `pictures/${name}.png`, alt: "" }), element("h2", {}, title), element("p", {}, summary))));
$("pose").addEventListener("input", ({ target }) => {
  $("pose-value").value = Number(target.value).toFixed(2);
  viewer?.move(Number(target.value));
});
$("form").addEventListener("submit", (event) => event.preventDefault());
$("load").addEventListener("click", () => $("file").click());
$("file").addEventListener("change", async ({ target }) => {
  const { data, problems } = await ask("load", target.files[0]);
  target.value = "";
  complain(problems);
  if (data) location.hash = address(data);
});
$("save").addEventListener("click", async () => {
  const { data, problems } = await ask("save", form);
  complain(problems);
  if (data) element("a", { download: data.name, href: URL.createObjectURL(new Blob([data.text])) }).click();
});
addEventListener("hashchange", open);
open();
