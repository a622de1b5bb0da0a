// Decline a name or a phrase.

import { asker, byId, element, header, offerModels, tell } from "./common.js";
import { say } from "./language.js";

const ask = asker("page/phrase", byId("phrase-status"), show);

export function setUpPhrases(models) {
  const form = byId("phrase-form");
  offerModels(byId("phrase-model"), models);
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    ask({ phrase: byId("phrase").value, gender: byId("gender").value, model: byId("phrase-model").value });
  });
  for (const select of form.querySelectorAll("select")) {
    select.addEventListener("change", () => byId("phrase").value && form.requestSubmit());
  }
  byId("phrases").hidden = false;
}

function show(answer) {
  byId("cases").replaceChildren();
  if (!answer) return;
  if (!answer.rows.length) return tell(byId("phrase-status"), say("phrase.none"));
  const rows = answer.rows.map(([label, cells]) =>
    element(
      "tr",
      {},
      element("th", { scope: "row" }, label),
      cells.map((forms) => element("td", { lang: answer.language }, forms.join(" / ") || "–")),
    ),
  );
  const head = answer.rows[0][1].length > 1 && header("", say("phrase.singular"), say("phrase.plural"));
  const table = element("table", { ariaLabel: say("phrase") }, head, element("tbody", {}, rows));
  byId("cases").append(element("div", { className: "card" }, element("div", { className: "scrolling" }, table)));
}
