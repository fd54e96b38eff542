/**
 * The cluster stage: from inspections to each peer group's wear qualities and each item's state.
 */
package dev.mainstay.jobs.cluster;
