"""Ends a command on a signal, wherever in its work that falls."""

import signal
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def stopped_by(*names: str) -> Iterator[None]:
    """The first of these signals raises KeyboardInterrupt. Later ones are ignored, so that tidying up can finish."""
    can_listen = threading.current_thread() is threading.main_thread()
    numbers = [getattr(signal, name) for name in names if can_listen and hasattr(signal, name)]
    before = {number: handler for number in numbers if (handler := signal.getsignal(number)) != signal.SIG_IGN}
    is_stopped = False

    def stop(*_: object) -> None:
        nonlocal is_stopped
        is_stopped = True
        for number in before:
            signal.signal(number, signal.SIG_IGN)
        raise KeyboardInterrupt

    for number in before:
        signal.signal(number, stop)
    try:
        yield
    except Exception:
        if is_stopped:  # pydantic, for one, reports the interrupt as an error of its own
            raise KeyboardInterrupt from None
        raise
    finally:
        for number, handler in before.items():
            if signal.getsignal(number) is stop:
                signal.signal(number, handler)
