// What every script needs: the page's language and labels, building elements, and calling the API.
import allWords from "./words.js";

export const lang = document.documentElement.lang === "tr" ? "tr" : "en";
export const words = allWords[lang];
const root = new URL("../../", import.meta.url);

/** Strings among the children become text nodes, so they are never read as HTML. */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) node.setAttribute(name, value);
  }
  node.append(...children.filter(Boolean));
  return node;
}

/** A path as the API gives it, such as /dryer/audit/, wherever the site is mounted. */
export const siteUrl = (path) => new URL(path.replace(/^\//, ""), root);

/** A GET, or a POST if there is a body, which may be a file. Gives {reply}, or {errors: [{field, message}]}. */
export async function api(path, body, query = {}) {
  const url = siteUrl(`api/v1/${path}?${new URLSearchParams({ lang, ...query })}`);
  const post = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
  if (body instanceof Blob) Object.assign(post, { headers: {}, body });
  try {
    const response = await fetch(url, body ? post : {});
    const reply = await response.json();
    if (response.ok) return { reply };
    if (reply.errors) return { errors: reply.errors };
  } catch {
    // No service answered, or something else did: a static copy of the site gets here.
  }
  return { errors: [{ field: "", message: words.offline }] };
}
