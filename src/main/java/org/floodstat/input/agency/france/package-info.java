/** The formats of the French services. Start with {@link org.floodstat.input.agency.france.FrenchFormats}. */
package org.floodstat.input.agency.france;
