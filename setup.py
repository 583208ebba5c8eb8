"""Packaging: every field comes from settings.ini."""

import re
from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup

config = ConfigParser()
config.read(Path(__file__).with_name("settings.ini"), encoding="utf-8")
settings = config.defaults()

# PyPI cannot follow a link into the repository, so it gets only the link's words.
readme = Path(__file__).with_name("README.md").read_text(encoding="utf-8")
readme = re.sub(r"!\[[^]]*\]\((?!https?:)[^)]*\)\n*", "", readme)
readme = re.sub(r"\[([^][]*)\]\((?!https?:)[^)]*\)", r"\1", readme)

setup(
    long_description=readme,
    long_description_content_type="text/markdown",
    version=settings["version"],
    description=settings["description"],
    python_requires=f">={settings['min_python']}",
    install_requires=settings["requirements"].strip().splitlines(),
    extras_require={
        name: value.split()
        for name, value in config["extras"].items()
        if name not in settings
    },
    packages=[*find_packages(include=["keychain", "keychain.*"]), "keychain.data"],
    # The examples ship, with no second copy in the tree.
    package_dir={"keychain.data": "nbs/examples/data"},
    package_data={"keychain": ["py.typed"], "keychain.data": ["*"]},
    entry_points={
        "console_scripts": settings["console_scripts"].split(),
        "nbdev": ["keychain=keychain._modidx:d"],
    },
)
