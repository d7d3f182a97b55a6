"""Reads a JSON list of documents on standard input, and prints the official schema's first fault in each, or null.

Usage: official-verdicts.py SHARED PROFILE KIND
"""

import json
import sys

shared, profile, kind = sys.argv[1:]
sys.dont_write_bytecode = True
sys.path.insert(0, f"{shared}/tools")
from judge import OFFICIAL, load, schema_faults

store = {}
if profile == "dcat-us-3":
    store = {one["$id"]: one for one in map(load, OFFICIAL.glob("dcat-us-3/*.json"))}
    schema = load(OFFICIAL / f"dcat-us-3/{kind}.json")
elif profile == "pod-1.0":
    schema = load(OFFICIAL / "pod-1.0/single_entry.json")
elif kind == "Catalog":
    schema = load(OFFICIAL / "dcat-us-1.1/catalog.json")
    schema["properties"]["dataset"] = {"type": "array"}
else:
    schema = load(OFFICIAL / f"dcat-us-1.1/{'federal' if profile == 'dcat-us' else 'non-federal'}_dataset.json")

faults = schema_faults(schema, store)
json.dump([next(faults(document), None) for document in json.load(sys.stdin.buffer)], sys.stdout)
