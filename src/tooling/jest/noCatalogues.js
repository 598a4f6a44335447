// Stands in for `quoin-generated/locales`: tests see the default messages.
module.exports = {};
