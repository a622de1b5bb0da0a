import { asker, byId } from "./common.js";
import { setUpDocuments } from "./documents.js";
import { speak } from "./language.js";
import { setUpPhrases } from "./phrase.js";
import { setUpSentences } from "./sentence.js";
import { setUpTranslation } from "./translation.js";
import { lookUp, setUpWords } from "./word.js";

function start({ models, translates }) {
  const tagging = models.filter((model) => model.tags);
  setUpWords(models);
  if (tagging.length) {
    setUpSentences(tagging);
    setUpPhrases(tagging);
  }
  if (!translates) return;
  asker("page/pairs", byId("word-status"), (setup) => {
    if (!setup) return;
    setUpTranslation(setup.pairs, (word, code) => lookUp(word, models.find((each) => each.language === code).name));
    setUpDocuments(setup.largestFile);
  })();
}

speak();
asker("page/setup", byId("word-status"), (setup) => setup && start(setup))();
