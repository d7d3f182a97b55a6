"""Parses each ISO record in a folder with OWSLib, and prints how many have an identifier."""
import sys
import warnings
from pathlib import Path

from lxml import etree
from owslib.iso import MD_Metadata

warnings.simplefilter("ignore")
print(sum(bool(MD_Metadata(etree.parse(str(path))).identifier) for path in Path(sys.argv[1]).rglob("*.xml")))
