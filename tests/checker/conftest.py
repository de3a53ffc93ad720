import pytest

pytest.register_assert_rewrite("tests.checker.table")


def chosen(request):
    from tests.checker.builds import BUILDS

    if request.param not in BUILDS:
        pytest.skip("the installed checker is not compiled")
    return BUILDS[request.param]


checker = pytest.fixture(chosen, params=["plain", "source", "compiled"], name="checker")
tuned = pytest.fixture(chosen, params=["source", "compiled"], name="tuned")
