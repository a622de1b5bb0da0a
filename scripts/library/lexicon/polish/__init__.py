"""The conversion of SGJP, the Grammatical Dictionary of Polish, to stems and paradigms."""
