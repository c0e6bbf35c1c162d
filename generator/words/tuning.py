"""Learns word vectors under which a wording lands among the official labels of its own class.

A vector is a projection of the teacher's, so that words that no example holds gain too, plus a small
correction of the word's own. No class is stored: in the browser, classes come from a version's own texts.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import torch
from torch.nn.functional import embedding, embedding_bag, normalize, one_hot

from ..language.grammar import Grammar
from .example import CLASSES, Example
from .teacher import Teacher, centred, for_products, nearest
from .weighting import MARKS, Weighting, standings

# The numbers of this module were set together and are judged only by the benchmark of the finished table.
# No trial of any single one is recorded.
_EPOCHS, _BATCH = 6, 512
# The lower a temperature is, the more the nearest text outweighs the next: by our vectors, or the teacher's.
_TEMPERATURE, _TEACHER_TEMPERATURE = 0.07, 0.04
# The likeness to a class's centre is multiplied by this before the classes are compared.
_CENTROID_SHARPNESS = 12
# In the loss, a wording's class counts 1. These weigh a single word's class and the teacher's neighbours.
_SHARE_OF_WORDS, _SHARE_OF_NEIGHBOURS = 0.5, 0.3
# This share of the corrections is left out of each step, so that the projection must work without them.
_CORRECTIONS_DROPPED = 0.3
# Summing all the labels anew is slow, so it is done only once in this many steps.
_STEPS_BETWEEN_REFRESHES = 6


class _Text(NamedTuple):
    """A text holds each word's position in the vocabulary, and a row of numbers for the word's standing."""

    words: torch.Tensor
    features: torch.Tensor


class _Vectors:
    """These are the parameters that are learnt: projection, corrections, word weights and weighting."""

    def __init__(
        self,
        embeddings: torch.Tensor,
        stems: torch.Tensor,
        counts: torch.Tensor,
        dimensions: int,
        features: int,
    ) -> None:
        self._embeddings, self._stems = for_products(embeddings), stems
        used = embeddings[counts > 0]
        axes = torch.linalg.eigh(used.T @ used).eigenvectors.flip(1)[:, :dimensions]
        self.projection = torch.nn.functional.pad(
            1.5 * axes, (0, dimensions - axes.shape[1])
        ).requires_grad_()
        self.corrections = [
            torch.zeros(size, dimensions, requires_grad=True) for size in (int(stems.max()) + 1, len(stems))
        ]
        # Frequent words begin by counting less.
        self.weights = (0.01 / (0.01 + counts / counts.sum())).log().requires_grad_()
        self.weighting = torch.zeros(features, requires_grad=True)

    def of_words(self, words: torch.Tensor, drops: bool = False) -> torch.Tensor:
        of_stem, own = self.corrections
        correction = (
            embedding(self._stems[words], of_stem, sparse=True) + embedding(words, own, sparse=True) / 2
        )
        if drops:
            correction = correction * (torch.rand(len(words), 1) > _CORRECTIONS_DROPPED)
        projected = (self._embeddings[words] @ for_products(self.projection)).float()
        return (projected + correction) * self.weights[words].exp()[:, None]

    def of_texts(self, texts: Sequence[_Text], drops: bool = False) -> torch.Tensor:
        words, positions = torch.cat([text.words for text in texts]).unique(return_inverse=True)
        starts = torch.tensor([0, *(len(text.words) for text in texts[:-1])]).cumsum(0)
        weights = (torch.cat([text.features for text in texts]) @ self.weighting).exp()
        vectors = self.of_words(words, drops)
        return normalize(embedding_bag(positions, vectors, starts, mode="sum", per_sample_weights=weights))


class Tuning:
    """A tuning holds the texts to learn from, and what the teacher says of them.

    `spellings` maps each folded word to its usual spelling, the most frequent word first. The labels and the
    notes vote, and the labels and the examples are the wordings whose class the votes should give.
    """

    def __init__(
        self,
        grammar: Grammar,
        spellings: dict[str, str],
        labels: list[Example],
        notes: list[Example],
        examples: list[Example],
        teacher: Teacher,
    ) -> None:
        self._grammar, self._links = grammar, [*MARKS, *grammar.little_words]
        self._positions = {word: at for at, word in enumerate(spellings)}
        self._label_count = len(labels)
        taught = labels + examples
        self._texts = [self._encoded(each.text) for each in taught]
        self._classes = torch.tensor([each.class_number for each in taught])
        self._voters = self._texts[: len(labels)] + [self._encoded(each.text) for each in notes]
        self._ballots = one_hot(torch.tensor([each.class_number for each in labels + notes]), CLASSES).float()

        self._embeddings = teacher.embed_words(list(spellings.values()), grammar)
        of_texts = teacher.embed(
            [" ".join(each.text.translate(str.maketrans("*[]", "   ")).split()) for each in taught]
        )
        self._near_text = nearest(of_texts, of_texts[: len(labels)], 16)
        self._near_word = nearest(self._embeddings, of_texts[: len(labels)], 16)
        # A word alone is an example too, with the classes of the wordings that the teacher finds nearest.
        likeness, positions = nearest(self._embeddings, of_texts, 24)
        shares = (likeness / _TEACHER_TEMPERATURE).softmax(1)
        self._classes_of_word = torch.zeros(len(spellings), CLASSES).scatter_add_(
            1, self._classes[positions], shares
        )
        is_about_goods = ((likeness[:, 0] - 0.45) / 0.3).clamp(1e-6, 1)
        self._chance_of_word = is_about_goods / (torch.arange(len(spellings)) + 8000)

    def _encoded(self, text: str) -> _Text:
        found = [
            each
            for each in standings(text, self._links, self._grammar.head_first)
            if each.word in self._positions
        ]
        rows = [
            [
                *(link in before for link in self._links),
                *(bool(before), ends_part, ends_part and not before, math.log1p(position)),
            ]
            for _, before, ends_part, position in found
        ]
        words = torch.tensor([self._positions[each.word] for each in found], dtype=torch.long)
        return _Text(words, torch.tensor(rows, dtype=torch.float).reshape(-1, len(self._links) + 4))

    def run(self, dimensions: int, say: Callable[[str], None]) -> tuple[torch.Tensor, Weighting]:
        """Learns and returns a vector for each word, in the order of `spellings`, and the weighting."""
        numbers: dict[str, int] = {}
        stems = [numbers.setdefault(self._grammar.stem(word), len(numbers)) for word in self._positions]
        counts = torch.bincount(torch.cat([text.words for text in self._texts]), minlength=len(stems)).float()
        vectors = _Vectors(
            centred(self._embeddings), torch.tensor(stems), counts, dimensions, len(self._links) + 4
        )
        groups = [
            {"params": [vectors.projection], "lr": 1e-3},
            {"params": [vectors.weights, vectors.weighting], "lr": 1e-2},
        ]
        optimisers = [torch.optim.Adam(groups), torch.optim.SparseAdam(vectors.corrections, lr=5e-3)]
        batches = torch.cat([torch.randperm(len(self._texts)) for _ in range(_EPOCHS)]).split(_BATCH)
        schedules = [
            torch.optim.lr_scheduler.LambdaLR(
                each, lambda step: min((step + 1) / 20, 1 - step / len(batches))
            )
            for each in optimisers
        ]
        for step, batch in enumerate(batches):
            if step % _STEPS_BETWEEN_REFRESHES == 0:
                say(f"Tuning: {100 * step // len(batches)}%")
                with torch.no_grad():
                    voters = vectors.of_texts(self._voters)
            self._loss(vectors, voters, batch).backward()
            for optimiser, schedule in zip(optimisers, schedules, strict=True):
                optimiser.step()
                optimiser.zero_grad()
                schedule.step()
        learnt = [round(value, 3) for value in vectors.weighting.tolist()]
        weighting = Weighting(
            self._grammar.head_first, dict(zip(self._links, learnt, strict=False)), *learnt[-4:]
        )
        return vectors.of_words(torch.arange(len(stems))).detach(), weighting

    def _loss(self, vectors: _Vectors, voters: torch.Tensor, batch: torch.Tensor) -> torch.Tensor:
        """Measures how far votes and centres miss the class, and the nearest labels miss the teacher's."""
        words = torch.multinomial(self._chance_of_word, _BATCH // 2, replacement=True)
        of_texts = vectors.of_texts([self._texts[at] for at in batch.tolist()], drops=True)
        queries = torch.cat([of_texts, normalize(vectors.of_words(words, drops=True))])
        scores = for_products(queries / _TEMPERATURE) @ for_products(voters).T
        with torch.no_grad():
            # A label may not vote for itself.
            own = (batch < self._label_count).nonzero()[:, 0]
            scores[own, batch[own]] = -50
        shares = scores.softmax(1)
        by_votes = ((shares @ for_products(self._ballots)).float() + 1e-9).log()
        by_centres = (_CENTROID_SHARPNESS * queries @ normalize(self._ballots.T @ voters).T).log_softmax(1)
        classes = torch.cat(
            [one_hot(self._classes[batch], CLASSES), _SHARE_OF_WORDS * self._classes_of_word[words]]
        )

        likeness, near = (
            torch.cat([text[batch], word[words]])
            for text, word in zip(self._near_text, self._near_word, strict=True)
        )
        likeness = likeness.masked_fill(near == torch.cat([batch, -1 - words])[:, None], -1)
        neighbours = (likeness / _TEACHER_TEMPERATURE).softmax(1) * (
            shares.gather(1, near).float() + 1e-12
        ).log()
        return -((classes * (by_votes + by_centres)).sum(1) + _SHARE_OF_NEIGHBOURS * neighbours.sum(1)).mean()
