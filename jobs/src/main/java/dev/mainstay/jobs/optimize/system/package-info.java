/** Plans for whole systems, one system to a task: grouped stops, stop plans and schedules. */
package dev.mainstay.jobs.optimize.system;
