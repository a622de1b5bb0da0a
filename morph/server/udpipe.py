"""The routes of UDPipe's REST service. Its /models is under /udpipe/ alone, as MorphoDiTa has one too."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby

from starlette.responses import JSONResponse, Response

from morph.corpus import Sentence, Word, conllu
from morph.corpus.formats import parse_corpus
from morph.model import Model
from morph.reading import Reading
from morph.server.catalogue import Catalogue, can_tag
from morph.server.endpoints import Endpoint
from morph.server.parameters import Parameters, RequestError
from morph.server.streaming import json_string, streamed
from morph.tags.inventory import fault
from morph.text import Tokenizer
from morph.text.tokenizer import MAX_SENTENCE_TOKENS

COMPONENTS = ["tokenizer", "tagger", "parser"]
INPUTS = ("conllu", "generic_tokenizer", "horizontal", "vertical")
# Spaces are always normalized: SpaceAfter=No is all that is said of them.
TOKENIZER_OPTIONS = ("presegmented", "normalized_spaces")
NEW_DOCUMENT, NEW_PARAGRAPH = "# newdoc\n", "# newpar\n"
LINE_END = re.compile(r"\r\n?|\n")
PLAIN_WRITERS: dict[str, Callable[[Sentence], str]] = {
    "horizontal": lambda sentence: " ".join(form.replace(" ", "\u00a0") for form in sentence.forms) + "\n",
    "plaintext": lambda sentence: sentence.text + "\n",
    "vertical": lambda sentence: "\n".join(sentence.forms) + "\n\n",
}


def endpoints(catalogue: Catalogue) -> list[Endpoint]:
    return [
        Endpoint("/process", partial(_process, catalogue)),
        Endpoint("/udpipe/process", partial(_process, catalogue)),
        Endpoint("/udpipe/models", partial(_models, catalogue)),
    ]


def _models(catalogue: Catalogue, _parameters: Parameters) -> Response:
    models = {name: COMPONENTS if can_tag(m) else COMPONENTS[:1] for name, m in catalogue.models.items()}
    return JSONResponse({"models": models, "default_model": catalogue.default})


def _process(catalogue: Catalogue, parameters: Parameters) -> Response:
    name, model = catalogue.find(parameters.get("model"))
    tags, parses = (parameters.get(component, "none") != "none" for component in ("tagger", "parser"))
    if (tags or parses) and not can_tag(model):
        raise RequestError("this model has no tagger and no parser")
    output = parameters.choice("output", ["conllu", *PLAIN_WRITERS], "conllu")
    sentences = _read(model, parameters)
    if (tags or parses) and any(len(sentence.words) > MAX_SENTENCE_TOKENS for sentence in sentences):
        raise RequestError(f"a sentence has over {MAX_SENTENCE_TOKENS} tokens; an empty line ends one")
    if output in PLAIN_WRITERS:
        return streamed(name, json_string(PLAIN_WRITERS[output](each) for each in sentences if each.words))
    return streamed(name, json_string(_as_conllu(model, sentences, tags, parses)))


def _read(model: Model, parameters: Parameters) -> list[Sentence]:
    text = parameters.composed("data")
    if "tokenizer" in parameters:
        return list(_tokenized(model, text, _layout(parameters["tokenizer"])))
    kind = parameters.choice("input", INPUTS, "conllu")
    if kind == "generic_tokenizer":
        return list(_tokenized(model, text, "text"))
    lines = LINE_END.split(text)
    if kind == "conllu":
        return list(parse_corpus(lines, "data (read as CoNLL-U; plain text needs 'tokenizer')", "conllu"))
    if kind == "horizontal":
        rows = [[form.replace("\u00a0", " ") for form in re.split("[ \t]", line)] for line in lines]
    else:
        column = (line.partition("\t")[0].strip() for line in lines)
        rows = [list(forms) for _, forms in groupby(column, bool)]
    return [Sentence(words) for row in rows if (words := [Word(form) for form in row if form.strip()])]


def _layout(options: str) -> str:
    names = [option.partition("=")[0].strip() for option in options.split(";") if option.strip()]
    for name in names:
        if name not in TOKENIZER_OPTIONS:
            raise RequestError(f"the tokenizer takes {' and '.join(TOKENIZER_OPTIONS)}; not {name!r:.80}")
    return "sentences" if "presegmented" in names else "text"


def _tokenized(model: Model, text: str, layout: str) -> Iterator[Sentence]:
    done = 0
    for spans in filter(None, Tokenizer.for_language(model.language).sentences(text, layout)):
        words = [Word(text[start:end], [], not text[end : end + 1].strip()) for start, end in spans]
        if not done:
            yield Sentence(words, before=(NEW_DOCUMENT, NEW_PARAGRAPH))
        else:
            follows_empty_line = len(LINE_END.findall(text, done, spans[0][0])) > 1
            yield Sentence(words, before=(NEW_PARAGRAPH,) * follows_empty_line)
        done = spans[-1][1]


def _as_conllu(model: Model, sentences: Iterable[Sentence], tags: bool, parses: bool) -> Iterator[str]:
    for number, sentence in enumerate(sentences, 1):
        readings = _readings(model, sentence, afresh=tags) if tags or parses else []
        for at, word in enumerate(sentence.words):
            word.readings = [readings[at]] if tags else []  # without a reading, its columns stay
        if parses:
            for word, edge in zip(sentence.words, model.attach(readings), strict=True):
                word.head, word.relation = edge
        written = conllu.write(sentence, model if tags else None)
        was_read = sentence.format == "conllu"
        yield written if was_read else "".join(sentence.before) + conllu.with_id(written, number)


def _readings(model: Model, sentence: Sentence, afresh: bool) -> list[Reading]:
    """The parser takes the input's own tags, if they are all of this tagset."""
    given = [word.readings[0] for word in sentence.words if word.readings and not fault(word.readings[0].tag)]
    return given if not afresh and len(given) == len(sentence.words) else [*model.tag_words(sentence.forms)]
