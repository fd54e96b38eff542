"""A nightly Mainstay run for Airflow 2.4 or later.

Each run closes observation at the end of its data interval, so an Airflow backfill fills
Mainstay's history and leaves the current output alone.
"""

import subprocess
from datetime import datetime, timedelta

from airflow.exceptions import AirflowFailException

try:
    from airflow.sdk import dag, task
except ImportError:  # Airflow 2
    from airflow.decorators import dag, task

MAINSTAY = "/opt/mainstay/bin/mainstay"
INPUT = "/data/exports"
OUTPUT = "/data/mainstay"

# Trying again cannot cure these. It may cure 1 (an outage or a fault), 4 (another run holds the
# output) and 143 (stopped by a signal).
NEEDS_A_PERSON = {
    2: "wrong call, settings or input",
    3: "too many rows rejected",
    5: "withheld, since it raised an alert",
}


@dag(schedule="30 2 * * *", start_date=datetime(2025, 1, 1), catchup=False, max_active_runs=1)
def mainstay():
    @task(retries=2, retry_delay=timedelta(minutes=15))
    def run(data_interval_end=None):
        command = [MAINSTAY, "run", "--input", INPUT, "--output", OUTPUT]
        if data_interval_end is not None:
            command += ["--as-of", data_interval_end.date().isoformat()]
        # Airflow 2 logs what Python prints, but not what a child process writes.
        with subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8", errors="replace"
        ) as process:
            try:
                for line in process.stdout:
                    print(line, end="", flush=True)
            except BaseException:  # The task was stopped, or ran out of time.
                process.terminate()
                raise
        if process.returncode in NEEDS_A_PERSON:
            raise AirflowFailException(NEEDS_A_PERSON[process.returncode])
        if process.returncode != 0:
            raise subprocess.CalledProcessError(process.returncode, command)

    run()


mainstay()
