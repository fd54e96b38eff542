/** Files and database tables as a header and rows of cells, whatever form they were saved in. */
package dev.mainstay.jobs.input.sheet;
