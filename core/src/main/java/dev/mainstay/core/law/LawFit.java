package dev.mainstay.core.law;

import dev.mainstay.core.internal.fit.GroupFit;

/** Names a type in released signatures. */
@Deprecated
record LawFit(GroupFit group) {}
