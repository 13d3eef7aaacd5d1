"""A hook for Schemathesis, whose valid requests would otherwise ask for years of searching."""

import schemathesis

MOST_SECONDS = 0.2


@schemathesis.hook
def before_call(context, case, kwargs):
    if not isinstance(case.body, dict):
        return
    seconds = case.body.get("seconds")
    if type(seconds) in (int, float) and seconds > MOST_SECONDS:
        case.body["seconds"] = MOST_SECONDS
