"""Prints the seconds that rdflib takes to put triples into a graph and write Turtle, and their number.

Reading them from our N-Triples is not counted.
"""
import sys
import time

from rdflib import Graph

triples = list(Graph().parse(sys.argv[1], format="nt"))
start = time.perf_counter()
graph = Graph()
for triple in triples:
    graph.add(triple)
graph.serialize("rdflib.ttl", format="turtle")
print(time.perf_counter() - start, len(graph))
