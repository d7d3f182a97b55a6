"""Reads a JSON list of documents on standard input, and prints the official schema's first fault in each, or null.

Usage: official-verdicts.py SHARED PROFILE KIND
"""

import json
import sys

shared, profile, kind = sys.argv[1:]
sys.dont_write_bytecode = True
sys.path.insert(0, f"{shared}/tools")
import judge
from judge import OFFICIAL, load, schema_faults


def schema_of():
    if profile == "dcat-us-3":
        store = {one["$id"]: one for one in map(load, OFFICIAL.glob("dcat-us-3/*.json"))}
        return load(OFFICIAL / f"dcat-us-3/{kind}.json"), store
    if profile == "pod-1.0":
        return load(OFFICIAL / "pod-1.0/single_entry.json"), {}
    if kind == "Catalog":
        schema = load(OFFICIAL / "dcat-us-1.1/catalog.json")
        schema["properties"]["dataset"] = {"type": "array"}
        return schema, {}
    return load(OFFICIAL / f"dcat-us-1.1/{'federal' if profile == 'dcat-us' else 'non-federal'}_dataset.json"), {}


def judged(document):
    """The checks that have no schema take a file; here they are given a catalog of one record."""
    judge.load = lambda _: {"@context": "https://schema.org/", "dataset": [document]}
    try:
        yield from judge.CHECKS[profile](None).faults
    except (TypeError, AttributeError) as error:
        yield f"the judge can't read it: {error}"


faults = judged if profile in ("uk", "schema-org") else schema_faults(*schema_of())
json.dump([next(faults(document), None) for document in json.load(sys.stdin.buffer)], sys.stdout)
