"""Imports run one way, as docs/architecture.md lays them out."""

import ast
import re
import subprocess
import sys
from graphlib import TopologicalSorter
from pathlib import Path

ROOT = Path(__file__).parents[1]


def imports(path):
    """What a module imports at run time, wherever in it."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    tree.body = [
        node
        for node in tree.body
        if not (isinstance(node, ast.If) and "TYPE_CHECKING" in ast.dump(node.test))
    ]
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom):
            for name in (f"{node.module}.{alias.name}" for alias in node.names):
                place = ROOT / name.replace(".", "/")
                yield name if place.is_dir() or place.with_suffix(".py").exists() else node.module
        elif isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)


MODULES = {
    ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): set(imports(path))
    for package in ("morph", "cz_sk_transfer")
    for path in (ROOT / package).rglob("*.py")
}


def importers(prefix):
    return {
        module for module, names in MODULES.items() if any(name.split(".")[0] == prefix for name in names)
    }


def test_morph_never_imports_the_translator():
    assert [module for module in importers("cz_sk_transfer") if module.startswith("morph")] == []
    assert importers("scripts") == set()


def test_one_module_imports_pynini():
    assert importers("pynini") == {"morph.compiler.openfst"}


def test_no_module_imports_itself_in_a_circle():
    order = list(
        TopologicalSorter(
            {module: names & MODULES.keys() for module, names in MODULES.items()}
        ).static_order()
    )
    assert order.index("morph.errors") < order.index("morph.model")


def test_the_main_jobs_run_without_pynini_or_extras(cs, sk):
    import cz_sk_transfer

    cz_sk_transfer.Translator()  # a checkout builds its images first
    blocked = ["pynini", "pywrapfst", "lxml", "numpy", "translate"]
    code = (
        f"import sys; sys.modules.update(dict.fromkeys({blocked})); import morph, cz_sk_transfer\n"
        "assert morph.load('cs').generate('houska', 'NNFP2')[0].form == 'housek'\n"
        "assert cz_sk_transfer.translate('nový zákon o vodách') == 'nový zákon o vodách'"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_library_of_the_scripts_imports_no_driver():
    imported = {name for path in (ROOT / "scripts/library").rglob("*.py") for name in imports(path)}
    assert {name.split(".")[1] for name in imported if name.startswith("scripts.")} == {"library"}


def test_the_translators_engine_names_no_language():
    outer = {"cli", "server", "documents", "__init__.py"}
    paths = [
        path
        for path in (ROOT / "cz_sk_transfer").rglob("*.py")
        if outer.isdisjoint(path.relative_to(ROOT).parts)
    ]
    names = re.compile(
        r"(?i:czech|slovak|polish)|[áäčďéěíľňóôřšťúůýžąęłśż]|\"(cs|sk|pl|[NAPCVDRJ][A-Za-z.]?\.\.+\S*)\""
    )
    assert len(paths) > 20
    assert [path.name for path in paths if names.search(path.read_text(encoding="utf-8"))] == []
