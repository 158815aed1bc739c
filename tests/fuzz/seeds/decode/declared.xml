<?xml version="1.0" encoding="ISO-8859-7"?><a>b</a>
