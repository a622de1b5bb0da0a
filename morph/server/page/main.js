import { asker, byId } from "./common.js";
import { setUpTranslation } from "./translation.js";
import { lookUp, setUpWords } from "./word.js";

asker("page/setup", byId("word-status"), (setup) => {
  if (!setup) return;
  setUpWords(setup.models);
  if (setup.translates) setUpTranslation((word) => lookUp(word, "czech"));
})({});
