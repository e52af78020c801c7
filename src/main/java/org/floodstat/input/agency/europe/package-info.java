/** The formats of the other European services. Start with {@link org.floodstat.input.agency.europe.EuropeanFormats}. */
package org.floodstat.input.agency.europe;
