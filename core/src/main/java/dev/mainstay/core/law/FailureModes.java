package dev.mainstay.core.law;

import java.util.List;

/** Names a type in released signatures. */
@Deprecated
record FailureModes(List<String> names) {}
