"""Every public name of ``lamina.core_ext`` has an example in its docstring, and the example runs."""

import doctest

import pytest

from lamina import core_ext


@pytest.mark.parametrize("name", core_ext.__all__)
def test_the_example_runs(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # Not ``inspect.getdoc``, which would let a class borrow its parent's example.
    example = doctest.DocTestParser().get_doctest(getattr(core_ext, name).__doc__ or "", {}, name, None, None)
    assert example.examples, f"Give {name} an Examples section."
    report = []
    runner = doctest.DocTestRunner(verbose=False, optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert not runner.run(example, out=report.append).failed, "".join(report)
