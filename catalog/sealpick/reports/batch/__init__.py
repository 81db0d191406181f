"""A batch's answers, totalled and written as they stream past."""
