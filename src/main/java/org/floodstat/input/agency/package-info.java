/**
 * What the readers of the agencies' formats share. The formats themselves are in the packages below, one class for
 * each. Start with {@link org.floodstat.input.agency.AgencyFormat}.
 */
package org.floodstat.input.agency;
