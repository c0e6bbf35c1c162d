"""Runs the sentence model that a word table learns from, and compares the vectors that it gives."""

import logging
import os
from collections.abc import Callable, Sequence
from pathlib import Path

import torch
from sentence_transformers import SentenceTransformer

from ..language.grammar import Grammar
from ..problems import Place, fail

# These bound the memory and the time that the model takes. Both are judgements; few labels are longer.
_BATCH = 256
_MOST_TOKENS = 32


class Teacher:
    """A teacher is a sentence-transformers model, named as on huggingface.co or by its folder."""

    def __init__(self, name: str, say: Callable[[str], None]) -> None:
        self.name = Path(name).resolve().name if os.path.isdir(name) else name
        self._say = say
        say(f"Loading {name}")
        try:
            self._model = SentenceTransformer(name, device="cpu")
        except Exception as error:
            # The hub's client and each kind of weights file have errors of their own.
            remedy = "name a sentence-transformers model on huggingface.co, or a folder that holds one"
            fail(Place(name), f"the model cannot be loaded ({str(error).partition(chr(10))[0]})", remedy)
        self._model.max_seq_length = _MOST_TOKENS
        # Counting the tokens of a longer text would draw a warning.
        logging.getLogger("transformers.tokenization_utils_base").setLevel(logging.ERROR)

    def embed(self, texts: Sequence[str]) -> torch.Tensor:
        """Returns one unit vector for each text."""
        # A batch is padded to its most tokens, of which the letters are a poor measure.
        lengths = [len(self._model.tokenizer.encode(text)) for text in texts]
        order = sorted(range(len(texts)), key=lengths.__getitem__)
        parts = []
        for start in range(0, len(order), _BATCH):
            self._say(f"Embedding {len(texts):,} texts: {100 * start // len(texts)}%")
            batch = [texts[at] for at in order[start : start + _BATCH]]
            with torch.autocast("cpu", dtype=torch.bfloat16, enabled=has_fast_halves()):
                found = self._model.encode(
                    batch, batch_size=_BATCH, convert_to_tensor=True, normalize_embeddings=True
                )
            parts.append(found.float())
        return torch.cat(parts)[torch.tensor(order).argsort()]

    def embed_words(self, words: Sequence[str], grammar: Grammar) -> torch.Tensor:
        """Returns one unit vector for each word.

        Word lists are in lower case, and do not say which words are nouns. Where nouns have a capital, the
        model is given both spellings. On the odd German filings, their mean did better than either.
        """
        found = self.embed(words)
        if grammar.capital_nouns:
            found = torch.nn.functional.normalize(found + self.embed([word.capitalize() for word in words]))
        return found


def has_fast_halves() -> bool:
    """Tells whether the processor has bfloat16, which is three times as fast there and slow elsewhere."""
    return bool(getattr(torch.cpu, "_is_avx512_bf16_supported", bool)())


def for_products(matrix: torch.Tensor) -> torch.Tensor:
    """Returns the matrix in the precision that this processor multiplies fastest."""
    return matrix.bfloat16() if has_fast_halves() else matrix


def centred(vectors: torch.Tensor) -> torch.Tensor:
    """Takes out what all the vectors share, which says nothing of any one, and makes their length 1."""
    return torch.nn.functional.normalize(vectors - vectors.mean(0), dim=1)


def nearest(queries: torch.Tensor, among: torch.Tensor, count: int) -> tuple[torch.Tensor, torch.Tensor]:
    """Returns, for each query, the likenesses and the positions of the `count` nearest rows of `among`."""
    others = for_products(among).T
    found = [
        (for_products(part) @ others).float().topk(min(count, len(among))) for part in queries.split(1024)
    ]
    return torch.cat([each.values for each in found]), torch.cat([each.indices for each in found])
