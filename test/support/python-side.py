"""Runs a table of calls from stdin through CPython's signal module and prints what each gave."""
import errno
import json
import os
import signal
import sys

SPECIAL = {"nan": float("nan"), "inf": float("inf"), "pid": os.getpid(), "handler": lambda *_: None}


def decode(value):
    return SPECIAL[value["special"]] if isinstance(value, dict) else value


def encode(value):
    if isinstance(value, signal.struct_siginfo):
        return {"signum": value.si_signo, "code": value.si_code, "own": value.si_pid == os.getpid()}
    if isinstance(value, set):
        return sorted(value)
    if isinstance(value, tuple):
        return [round(value[0]), value[1]]
    return "handler" if callable(value) else value


def attempt(name, args):
    call = getattr(signal, name, None) or getattr(os, name)
    try:
        return {"value": encode(call(*map(decode, args)))}
    except OSError as error:
        kind = "ItimerError" if isinstance(error, signal.ItimerError) else "OSError"
        return {"error": f"{kind} {errno.errorcode[error.errno]}"}
    except (ValueError, OverflowError):
        return {"error": "RangeError"}
    except TypeError:
        return {"error": "TypeError"}


print(json.dumps([attempt(name, args) for name, *args in json.load(sys.stdin)]))
