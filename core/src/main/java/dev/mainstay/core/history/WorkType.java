package dev.mainstay.core.history;

/** What an order did. Where orders make one event, the first of these among them is its type. */
public enum WorkType {
  CORRECTIVE,
  PREVENTIVE,
  SERVICE,
  INSPECTION,
  OTHER;

  public boolean changesAge() {
    return this != INSPECTION && this != OTHER;
  }

  WorkType or(WorkType other) {
    return compareTo(other) <= 0 ? this : other;
  }
}
