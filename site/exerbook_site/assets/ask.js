// The question box.
import { refreshCharts } from "./charts.js";
import { api, element, siteUrl, words } from "./page.js";
import { linkTo } from "./sharing.js";

const calculatorLink = (id, page, text, attributes = {}, inputs = undefined) =>
  element("a", { href: linkTo(id, inputs, siteUrl(page)), ...attributes }, text);

function titledList(title, items) {
  if (!items.length) return [];
  return [element("p", { class: "eb-label" }, title), element("ul", {}, ...items.map((item) => element("li", {}, ...item)))];
}

function answerNodes(reply) {
  const [cited] = reply.sections;
  const sentence = cited
    ? [reply.answer.slice(0, -cited.url.length), element("a", { href: siteUrl(cited.url) }, cited.section), "."]
    : [reply.answer];
  const nodes = [element("p", { "data-status": reply.status }, ...sentence)];
  if (reply.calculator) {
    // The form opens with what was read, so that the example's values never pass for the user's.
    const inputs = reply.status === "example" ? undefined : reply.read_inputs;
    nodes.push(element("p", {}, calculatorLink(reply.calculator, reply.page, words.open_calculator, { class: "eb-primary" }, inputs)));
  }
  const sections = reply.sections.map(({ url, section, text }) => [
    element("a", { href: siteUrl(url) }, section),
    element("span", { class: "eb-hint" }, text),
  ]);
  const alternatives = reply.alternatives.map(({ id, page, title }) => [calculatorLink(id, page, title)]);
  if (reply.result) {
    const result = element("div", { class: "eb-block" });
    result.innerHTML = reply.result.html; // rendered and escaped by the server
    nodes.push(result);
  }
  return [...nodes, ...titledList(words.read, sections), ...titledList(words.also, alternatives)];
}

export function connectQuestionBox(box) {
  const form = box.querySelector("form");
  const answer = box.querySelector(".eb-answer");
  let edition = 0;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const mine = ++edition;
    const { reply, errors } = await api("ask", { question: form.elements.question.value }, { html: true });
    if (mine !== edition) return;
    answer.replaceChildren(...(reply ? answerNodes(reply) : [element("p", { class: "eb-refusal" }, errors[0].message)]));
    refreshCharts();
  });
}
