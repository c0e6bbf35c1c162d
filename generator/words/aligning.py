"""Gives a language's words vectors among those of a tuned table, through a model that knows both."""

from dataclasses import replace

import torch
from torch.nn.functional import normalize

from ..language.grammar import Grammar
from .packing import unpacked
from .table import WordTable
from .teacher import Teacher, centred, nearest
from .weighting import MARKS, Weighting

# An anchor is a word of the tuned table. No trial of any single one of these numbers is recorded.
# A word takes after so many anchors, of which the nearest counts the more, the lower the temperature is.
_NEIGHBOURS = 20
_TEMPERATURE = 0.04
# This keeps the linear map from following the anchors' noise.
_RIDGE = 3.0
# Linking words are among a language's most frequent.
_FREQUENT = 100


def aligned(
    grammar: Grammar, spellings: dict[str, str], tuned: WordTable, anchors: dict[str, str], teacher: Teacher
) -> tuple[torch.Tensor, Weighting]:
    """Returns a vector for each word of `spellings`, and the tuned table's weighting in this language.

    Half of a vector is a linear map of the teacher's, and half is the mean of the word's nearest anchors.
    """
    positions = {word: at for at, word in enumerate(tuned.words)}
    known = unpacked(tuned)[[positions[word] for word in anchors]]
    log_weights = known.norm(dim=1, keepdim=True).log()
    targets = torch.cat([normalize(known), log_weights - log_weights.mean()], dim=1)
    theirs = centred(teacher.embed(list(anchors.values())))
    own = centred(teacher.embed_words(list(spellings.values()), grammar))

    mapping = torch.linalg.solve(theirs.T @ theirs + _RIDGE * torch.eye(theirs.shape[1]), theirs.T @ targets)
    likeness, near = nearest(own, theirs, _NEIGHBOURS)
    shares = (likeness / _TEMPERATURE).softmax(1)
    means = torch.nn.functional.embedding_bag(near, targets, mode="sum", per_sample_weights=shares)
    found = (own @ mapping + means) / 2
    vectors = normalize(found[:, :-1]) * (found[:, -1:] + log_weights.mean()).exp()

    # A linking word takes the effect of the one that translates it.
    effects, anchor_words = tuned.weighting.links, list(anchors)
    links = {mark: effects[mark] for mark in MARKS}
    listed = grammar.little_words
    for at, word in enumerate(spellings):
        if at < _FREQUENT or word in listed:
            candidates = [
                anchor_words[other] for other in near[at, : _NEIGHBOURS if word in listed else 1].tolist()
            ]
            effect = next((effects[other] for other in candidates if other in effects), None)
            if effect is not None or word in listed:
                links[word] = effect or 0.0
    return vectors, replace(tuned.weighting, head_first=grammar.head_first, links=links)
