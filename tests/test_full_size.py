"""The real 2024 terms with generated groups, information files and pictures."""

import random
import re
import shutil
from xml.etree import ElementTree

from .support.masters import Edition, picture, zipped
from .support.sites import link_faults, read_page


def five_deep(classes, count, chance):
    numbers = [f"{number}{'.1' * depth}" for number in classes for depth in range(1, 6)]
    while len(numbers) < count:
        parent = chance.choice(numbers).rpartition(".")[0]
        numbers.append(f"{parent}.{len(numbers)}")
    return numbers


def test_an_edition_of_full_size_has_no_broken_link(real_data, source, publish):
    chance = random.Random(3)
    edition = Edition(source)
    for file in (edition.structure, edition.texts):
        file.unlink()
    for file in (real_data / "ncl-12-2024").iterdir():
        shutil.copyfile(file, source / file.name)
    structure = ElementTree.parse(next(source.glob("*structure*"))).getroot()
    classes = {each.get("classNumber"): [term.get("id") for term in each] for each in structure}
    groups = {number: [] for number in five_deep(classes, 2000, chance)}
    for number, terms in classes.items():
        own = [group for group in groups if group.startswith(f"{number}.")]
        for term in terms[3:]:
            groups[chance.choice(own)].append(term)
    edition.groups(groups)
    names = {f"p{index}": f"picture-{index}.png" for index in range(1000)}
    edition.pictures(**names)
    sizes = [(600 if index % 50 == 0 else 60, 40) for index in range(1000)]
    images = {name: picture(sizes[i], (i % 256, i // 256, 0)) for i, name in enumerate(names.values())}
    (source / "illustrations.zip").write_bytes(zipped(images))
    described = chance.sample([term for terms in classes.values() for term in terms], 2000)
    files = [
        f'<GoodOrServiceAnalysis idRef="{term}"><Definition><DefinitionText><P>Compare '
        f'<HierarchyGroupLink idRef="g{chance.choice(list(groups))}"/>.</P></DefinitionText>'
        f'<IllustrationRef idRef="p{index % 1000}">Figure {index}</IllustrationRef></Definition>'
        f'<RelatedItem goodOrServiceIdRef="{chance.choice(described)}"><Label>example</Label></RelatedItem>'
        "</GoodOrServiceAnalysis>"
        for index, term in enumerate(described)
    ]
    edition.write("ClassificationInformationFiles", "\n".join(files))

    volume = publish()

    trees = [read_page(file) for file in (volume.folder / "hierarchy").iterdir()]
    assert sum(len(tree.xpath("//*[starts-with(@id, 'group-')]")) for tree in trees) == 2000
    assert sum(len(tree.xpath("//@data-term")) for tree in trees) == 9915
    assert sum(bool(re.fullmatch(r"\d{6}", file.stem)) for file in (volume.folder / "info").iterdir()) == 2000
    assert len(list((volume.site / "images").iterdir())) == 1000 + 20
    assert link_faults(volume.site) == []
