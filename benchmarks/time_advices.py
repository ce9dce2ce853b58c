"""The process in which `benchmarks.speed` times one version. It uses the public library only.

Each line of input is a duty as JSON. Each line of output is its CPU seconds, and whether any part fits.
"""

import json
import sys
import time

import advisor

if __name__ == "__main__":
    for line in sys.stdin:
        duty, start = json.loads(line), time.process_time()
        advice = advisor.advise(duty)
        print(json.dumps([time.process_time() - start, bool(advice.recommendations or advice.sets)]), flush=True)
