// Opens a block's calculator in place, and keeps its result in step with the form.
import { refreshCharts } from "./charts.js";
import { createForm } from "./form.js";
import { api, element, words } from "./page.js";
import { asCurl, asPython, linkTo } from "./sharing.js";

const TYPING_PAUSE_MS = 200;

function liveCalculator(description) {
  const { id } = description;
  const output = element("div", { class: "eb-output" });
  const status = element("p", { class: "eb-hint", role: "status" });
  const copied = element("pre", { class: "eb-copied", hidden: "" });
  let timer;
  let edition = 0; // a reply to an older state of the form is discarded

  const form = createForm(description, () => {
    outdate();
    timer = setTimeout(calculate, TYPING_PAUSE_MS);
  });

  function outdate() {
    clearTimeout(timer);
    output.setAttribute("aria-busy", "true");
    copied.hidden = true;
    status.textContent = "";
    edition++;
  }

  async function calculate() {
    const mine = edition;
    const faults = form.faults();
    const outcome = faults.length ? { errors: faults } : await api(`calculators/${id}`, form.get(), { html: true });
    if (mine === edition) show(outcome);
  }

  function show({ reply, errors = [] }) {
    form.report(reply?.results ?? {}, errors);
    if (reply) {
      const summaries = () => [...output.querySelectorAll("summary")];
      const wereOpen = summaries().filter((item) => item.parentNode.open).map((item) => item.textContent);
      output.innerHTML = reply.html; // rendered and escaped by the server
      for (const item of summaries()) item.parentNode.open ||= wereOpen.includes(item.textContent);
    } else {
      const items = errors.map(({ field, message }) => element("li", {}, field && `${form.label(field)}: `, message));
      output.replaceChildren(element("div", { class: "eb-refusal", role: "alert" }, words.no_result, element("ul", {}, ...items)));
    }
    output.removeAttribute("aria-busy");
    refreshCharts();
  }

  function load(inputs) {
    form.set(inputs ?? description.example.inputs);
    outdate();
    return calculate();
  }

  async function copy(write) {
    copied.textContent = write(id, form.get());
    copied.hidden = false;
    try {
      await navigator.clipboard.writeText(copied.textContent);
      status.textContent = words.copied;
    } catch {
      status.textContent = words.copy_by_hand; // browsers keep the clipboard from plain-HTTP sites
    }
  }

  const picker = element("input", { type: "file", accept: ".yaml,.yml,.json", hidden: "" });
  picker.addEventListener("change", async () => {
    const [file] = picker.files;
    const { reply, errors } = await api(`calculators/${id}/read`, file, { name: file.name });
    picker.value = "";
    if (reply) return load(reply.inputs);
    outdate();
    show({ errors });
  });

  const actions = {
    ...(!description.equation && { load_file: () => picker.click() }),
    reset: () => load(),
    copy_link: () => copy(linkTo),
    copy_curl: () => copy(asCurl),
    copy_python: () => copy(asPython),
  };
  const buttons = Object.entries(actions).map(([name, action]) => {
    const button = element("button", { type: "button" }, words[name]);
    button.addEventListener("click", action);
    return button;
  });
  const panes = element("div", { class: "eb-panes" }, form.node, output);
  const node = element("div", { class: "eb-live" }, element("div", { class: "eb-actions" }, ...buttons, picker), copied, status, panes);
  return { node, load };
}

/** Wires up one block, and gives a function that opens it with a link's inputs. */
export function connectBlock(block) {
  const button = block.querySelector(".eb-open");
  const example = block.querySelector(".eb-example");
  const notice = element("p", { class: "eb-refusal", role: "alert", hidden: "" });
  block.querySelector(".eb-header").after(notice);
  let live;

  function show(isOpen) {
    example.hidden = isOpen;
    live.node.hidden = !isOpen;
    button.textContent = isOpen ? words.close : words.calculate;
    button.setAttribute("aria-expanded", String(isOpen));
  }

  async function open({ inputs, isBroken } = {}) {
    notice.hidden = !isBroken;
    notice.textContent = words.bad_link;
    if (isBroken) return; // the worked example must not pass for the link's own result
    if (!live) {
      const { reply, errors } = await api(`calculators/${block.dataset.calculator}`);
      if (errors) {
        notice.textContent = errors[0].message;
        notice.hidden = false;
        return;
      }
      live ??= liveCalculator(reply);
      example.after(live.node);
    }
    show(true);
    await live.load(inputs);
  }

  button.addEventListener("click", () => (live ? show(live.node.hidden) : open()));
  return open;
}
