package dev.mainstay.jobs.ingest.text;

import org.jspecify.annotations.Nullable;

/** What a description says was done. Of several, the earliest here is taken. */
public enum Action {
  REPLACE,
  REPAIR,
  OTHER,
  SERVICE,
  INSPECT;

  static @Nullable Action of(Lexicon.@Nullable Role role) {
    return role == null
        ? null
        : switch (role) {
          case REPLACE -> REPLACE;
          case REPAIR -> REPAIR;
          case OTHER -> OTHER;
          case SERVICE -> SERVICE;
          case INSPECT -> INSPECT;
          default -> null;
        };
  }
}
