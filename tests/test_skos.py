"""classification.ttl, as rdflib reads it and Skosify checks it."""

import json
import logging
from dataclasses import replace
from urllib.parse import urlsplit

import pytest
from rdflib import DCTERMS, RDF, RDFS, SKOS, Graph, Literal, URIRef
from skosify import check

from nicepress.exports.skos import skos_file
from nicepress.model.text import Untranslated

from .support.masters import TERMS, Edition, includes
from .support.prepared import prepared
from .support.sites import STORED, read_page

HOST = "https://example.org/nice/"


def parsed(text, year):
    return Graph().parse(data=text, format="turtle", publicID=f"{HOST}{year}/classification.ttl")


def graph_of(site, year):
    return parsed((site / f"{year}/classification.ttl").read_bytes(), year)


def latest_of(site):
    version = site.classification.versions[-1]
    [(_, text)] = skos_file(site, version)
    return parsed(text, version.year)


def concept(graph, notation):
    return graph.value(None, SKOS.notation, Literal(notation), any=False)


def texts(graph, notation, predicate):
    return {(each.language, str(each)) for each in graph.objects(concept(graph, notation), predicate)}


def complaints(graph, caplog):
    caplog.clear()
    with caplog.at_level(logging.WARNING):
        check.hierarchy_cycles(graph)
        check.disjoint_relations(graph)
        check.hierarchical_redundancy(graph)
        # Its default policy, "all", is refused by the function itself.
        check.preflabel_uniqueness(graph, "shortest")
        check.label_overlap(graph)
    return caplog.messages


def assert_same_terms(graph, site, year):
    """Each wording is there in its own language and under its own class, and there is no other."""
    expected = set()
    for file in site.glob(f"{year}/*/downloads/classification.json"):
        for term in json.loads(file.read_bytes())["terms"]:
            labels = (term["label"], *term.get("synonyms", ()))
            expected |= {
                (term["basic_number"], str(term["class"]), term["language"], each) for each in labels
            }
    notations = {each: str(notation) for each, notation in graph.subject_objects(SKOS.notation)}
    tops = set(graph.subjects(SKOS.topConceptOf))
    found = {
        (number, notations[top], label.language, str(label))
        for each, number in notations.items()
        if len(number) == 6 and number.isdecimal()
        for top in tops.intersection(graph.transitive_objects(each, SKOS.broader))
        for label in graph.objects(each, SKOS.prefLabel | SKOS.altLabel)
    }
    assert found == expected != set()


@pytest.fixture(scope="module")
def sample(sample_site):
    return graph_of(sample_site, 2026)


@pytest.mark.parametrize("year", [2024, 2025, 2026])
def test_the_sample_is_sound_and_has_every_term(sample_site, caplog, year):
    graph = graph_of(sample_site, year)
    assert_same_terms(graph, sample_site, year)
    assert complaints(graph, caplog) == []


def test_real_data_is_sound_and_has_every_term(real_site, caplog):
    graph = graph_of(real_site, 2024)
    assert_same_terms(graph, real_site, 2024)
    assert complaints(graph, caplog) == []


def test_the_checker_sees_a_fault(sample_site, caplog):
    graph = graph_of(sample_site, 2024)
    graph.add((concept(graph, "099001"), SKOS.prefLabel, Literal("a second label", "en")))
    graph.add((concept(graph, "099001"), SKOS.related, concept(graph, "9")))
    assert len(complaints(graph, caplog)) == 2


def test_the_stored_file_still_opens_and_says_what_a_new_one_says(edition):
    stored = graph_of(STORED / "format-1/site", 2024)
    assert texts(stored, "090001", SKOS.prefLabel) == {("en", "tide clocks")}
    assert set(stored) <= set(latest_of(prepared(edition.folder)))


def test_every_identifier_leads_to_its_place_on_a_page(sample_site, sample):
    named = {node for triple in sample for node in triple if isinstance(node, URIRef) and HOST in node}
    pages = {urlsplit(each.removeprefix(HOST)).path for each in named}
    assert all((sample_site / page).is_file() for page in pages)
    anchors = {
        f"{HOST}{page}#{each}" for page in pages for each in read_page(sample_site / page).xpath("//@id")
    }
    assert {str(each) for each in named if "#" in each} <= anchors
    assert concept(sample, "099001") == URIRef(f"{HOST}2026/en/classes/09.html#099001")


def test_a_base_url_fixes_the_identifiers(edition):
    graph = latest_of(prepared(edition.folder, base_url="https://marks.example/a|b/"))
    assert concept(graph, "250001") == URIRef("https://marks.example/a%7Cb/2024/en/classes/25.html#250001")


def test_classes_and_groups_have_their_texts(sample):
    assert ("es", "Clase 9") in texts(sample, "9", SKOS.prefLabel)
    assert {language for language, _ in texts(sample, "9", SKOS.definition)} == {"en", "fr", "es"}
    [excluded] = (text for _, text in texts(sample, "9", SKOS.scopeNote) if "toy telescopes" in text)
    assert excluded.startswith("This Class does not include")
    assert ("en", "Weather and sea") in texts(sample, "9.1.1", SKOS.prefLabel)
    assert (concept(sample, "099001"), SKOS.broader, concept(sample, "9.1.1")) in sample


def test_a_term_leads_to_its_earlier_self(sample_site, sample):
    earlier = graph_of(sample_site, 2025)

    def earlier_number(number):
        return str(earlier.value(sample.value(concept(sample, number), DCTERMS.replaces), SKOS.notation))

    assert [earlier_number(number) for number in ("099001", "259020")] == ["099001", "219016"]
    assert sample.value(concept(sample, "099022"), DCTERMS.replaces) is None
    assert set(sample.objects(None, DCTERMS.replaces)) <= set(earlier.subjects(RDF.type, SKOS.Concept))


def test_a_number_that_is_used_again_does_not_lead_to_its_former_holder(source):
    Edition(source, year=2023)
    moved = {"090001": "lunar calendars", "250002": "tide clocks"}
    Edition(source, TERMS | moved, ids={"090001": "new", "250002": "t090001"})
    graph = latest_of(prepared(source))
    assert graph.value(concept(graph, "090001"), DCTERMS.replaces) is None
    assert graph.value(concept(graph, "250002"), DCTERMS.replaces).endswith("2023/en/classes/09.html#090001")


def test_what_is_an_offices_own_is_marked_or_left_out(sample):
    origins = {
        (str(sample.value(each, DCTERMS.language)), str(sample.value(each, DCTERMS.type)))
        for each in sample.objects(None, DCTERMS.source)
    }
    assert origins == {("en", "master files"), ("fr", "master files"), ("es", "translation")}
    correction = sample.value(concept(sample, "099008"), SKOS.changeNote)
    assert [*sample.objects(correction, DCTERMS.creator / RDFS.label)] == [Literal("office")]
    assert not any("Barometers for gliders" in each for each in sample.objects())


def test_a_text_that_stands_in_keeps_its_language(source):
    edition = Edition(source, notes={9: includes("clocks", "goggles")})
    edition.translate("fr", {"090001": "horloges des marées"}, {9: includes("horloges")})
    site = prepared(source, languages=("fr",))
    classes = site.front_book.volume.classes
    mixed = (("horloges",), (Untranslated(("goggles",), "en"),))
    text = replace(classes[9].text, includes=mixed, excludes=mixed[1:])
    classes[9] = replace(classes[9], text=text)
    graph = latest_of(site)
    assert texts(graph, "090001", SKOS.prefLabel) == {("fr", "horloges des marées")}
    assert texts(graph, "250001", SKOS.prefLabel) == {("en", "wool scarves")}
    assert texts(graph, "9", SKOS.scopeNote) == {
        ("mul", "Cette classe comprend notamment\N{NO-BREAK SPACE}:\nhorloges\ngoggles"),
        ("en", "This Class does not include, in particular:\ngoggles"),
    }


def test_any_text_stays_text(source):
    label = 'clocks "x"@fr ; a <b> . \\u0041 \\ """ # 𠮷'
    Edition(source, TERMS | {"090001": f"{label} / {label}"})
    graph = latest_of(prepared(source, "publisher = 'A \"B\" \\'\nlicence = 'https://example.org/{a}\\'"))
    assert texts(graph, "090001", SKOS.prefLabel) == {("en", label)}
    assert texts(graph, "090001", SKOS.altLabel) == set()
    assert [*graph.objects(None, DCTERMS.publisher / RDFS.label)] == [Literal('A "B" \\')]
    assert [*graph.objects(None, DCTERMS.license)] == [URIRef("https://example.org/%7Ba%7D%5C")]
