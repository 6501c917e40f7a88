"""Running the command line inside the test process."""

from click.testing import CliRunner

from radarcodec_tools.cli import radarcodec


def run(*arguments, status=0):
    result = CliRunner().invoke(radarcodec, list(map(str, arguments)), catch_exceptions=False)
    assert result.exit_code == status, result.output
    return result.output
